/** Marion and Jizba's sonic interpretation, calibrated on core. */
@NullMarked
package org.poreline.coresonic;

import org.jspecify.annotations.NullMarked;
