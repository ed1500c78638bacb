/** Plugs measured at several saturations, and the porosity of the shear log. Not API. */
@NullMarked
package org.poreline.coresonic.internal;

import org.jspecify.annotations.NullMarked;
