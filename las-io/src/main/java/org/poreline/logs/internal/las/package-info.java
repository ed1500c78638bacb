/** LAS 1.2, 2.0 and 3.0. Not part of the API. */
@NullMarked
package org.poreline.logs.internal.las;

import org.jspecify.annotations.NullMarked;
