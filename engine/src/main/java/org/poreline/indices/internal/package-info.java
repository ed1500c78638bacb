/** What the application reads of the fluid factor indices. Not API. */
@NullMarked
package org.poreline.indices.internal;

import org.jspecify.annotations.NullMarked;
