/** Water saturation from the height above the free-water level. Not API. */
@NullMarked
package org.poreline.height.internal;

import org.jspecify.annotations.NullMarked;
