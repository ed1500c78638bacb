/** Porosity and saturation from core analysis. Not API. */
@NullMarked
package org.poreline.core.internal;

import org.jspecify.annotations.NullMarked;
