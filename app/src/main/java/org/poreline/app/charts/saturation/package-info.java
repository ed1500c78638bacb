/** Charts of resistivity saturation. */
@NullMarked
package org.poreline.app.charts.saturation;

import org.jspecify.annotations.NullMarked;
