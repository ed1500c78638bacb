/** The tables of NMR. */
@NullMarked
package org.poreline.app.tables.nmr;

import org.jspecify.annotations.NullMarked;
