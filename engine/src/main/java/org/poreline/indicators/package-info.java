/** Hydrocarbon indicators and their ranking, fluid substitution, and reflectivity. */
@NullMarked
package org.poreline.indicators;

import org.jspecify.annotations.NullMarked;
