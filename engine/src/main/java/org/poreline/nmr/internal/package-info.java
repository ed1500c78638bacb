/** Pore volumes and saturation from NMR. Not API. */
@NullMarked
package org.poreline.nmr.internal;

import org.jspecify.annotations.NullMarked;
