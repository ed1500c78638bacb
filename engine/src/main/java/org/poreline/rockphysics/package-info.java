/** Rock-physics equations as pure functions. Moduli are in GPa, densities in g/cm3 and velocities in km/s. */
@NullMarked
package org.poreline.rockphysics;

import org.jspecify.annotations.NullMarked;
