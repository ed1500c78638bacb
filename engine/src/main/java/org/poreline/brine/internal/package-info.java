/** The resistivity of the formation water. Not API. */
@NullMarked
package org.poreline.brine.internal;

import org.jspecify.annotations.NullMarked;
