/** Seismic hydrocarbon indicators, which need no water zone, unlike {@code indices}; their ranking, fluid substitution and reflectivity. */
@NullMarked
package org.poreline.indicators;

import org.jspecify.annotations.NullMarked;
