/** The resistivity saturation models. Not API. */
@NullMarked
package org.poreline.saturation.internal;

import org.jspecify.annotations.NullMarked;
