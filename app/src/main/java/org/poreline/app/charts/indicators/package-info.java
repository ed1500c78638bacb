/** Charts of hydrocarbon indicators and AVO. */
@NullMarked
package org.poreline.app.charts.indicators;

import org.jspecify.annotations.NullMarked;
