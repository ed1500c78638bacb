/** Tables of several wells. */
@NullMarked
package org.poreline.app.tables.field;

import org.jspecify.annotations.NullMarked;
