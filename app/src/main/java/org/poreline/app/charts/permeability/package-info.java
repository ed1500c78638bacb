/** Permeability and its fit to core. */
@NullMarked
package org.poreline.app.charts.permeability;

import org.jspecify.annotations.NullMarked;
