/** Saturation-height functions. */
@NullMarked
package org.poreline.app.charts.height;

import org.jspecify.annotations.NullMarked;
