/** Formation pressures, the fluid columns that they show, and fluid contacts. Not API. */
@NullMarked
package org.poreline.pressure.internal;

import org.jspecify.annotations.NullMarked;
