/** Water resistivity, and water saturation from resistivity, sigma, dielectric, NMR and core. */
@NullMarked
package org.poreline.saturation;

import org.jspecify.annotations.NullMarked;
