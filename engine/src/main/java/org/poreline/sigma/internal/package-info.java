/** Saturation from the neutron capture cross-section. Not API. */
@NullMarked
package org.poreline.sigma.internal;

import org.jspecify.annotations.NullMarked;
