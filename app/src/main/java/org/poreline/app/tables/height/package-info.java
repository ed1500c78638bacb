/** Saturation-height functions. */
@NullMarked
package org.poreline.app.tables.height;

import org.jspecify.annotations.NullMarked;
