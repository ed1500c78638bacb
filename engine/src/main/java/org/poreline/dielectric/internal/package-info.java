/** Saturation from dielectric permittivity. Not API. */
@NullMarked
package org.poreline.dielectric.internal;

import org.jspecify.annotations.NullMarked;
