/** Formation pressures and fluid contacts. */
@NullMarked
package org.poreline.app.charts.pressure;

import org.jspecify.annotations.NullMarked;
