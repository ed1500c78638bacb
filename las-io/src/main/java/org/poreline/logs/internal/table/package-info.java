/** CSV, TSV and XLSX. Not part of the API. */
@NullMarked
package org.poreline.logs.internal.table;

import org.jspecify.annotations.NullMarked;
