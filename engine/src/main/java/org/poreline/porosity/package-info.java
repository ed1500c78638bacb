/** Shale volume and porosity. */
@NullMarked
package org.poreline.porosity;

import org.jspecify.annotations.NullMarked;
