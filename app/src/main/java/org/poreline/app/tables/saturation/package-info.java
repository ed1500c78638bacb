/** Tables of resistivity saturation. */
@NullMarked
package org.poreline.app.tables.saturation;

import org.jspecify.annotations.NullMarked;
