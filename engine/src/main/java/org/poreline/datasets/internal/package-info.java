/** The kinds of point and interval data that a well can hold. Not API. */
@NullMarked
package org.poreline.datasets.internal;

import org.jspecify.annotations.NullMarked;
