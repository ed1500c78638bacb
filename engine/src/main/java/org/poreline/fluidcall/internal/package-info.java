/** The evidence behind the fluid call, the model that weighs it, and its explanation. Not API. */
@NullMarked
package org.poreline.fluidcall.internal;

import org.jspecify.annotations.NullMarked;
