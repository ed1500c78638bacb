/** Permeability from core, from irreducible saturation and from NMR. Not API. */
@NullMarked
package org.poreline.permeability.internal;

import org.jspecify.annotations.NullMarked;
