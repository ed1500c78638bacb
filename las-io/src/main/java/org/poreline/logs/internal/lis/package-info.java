/** LIS, as Schlumberger's Log Information Standard of 1979 defines it. Not part of the API. */
@NullMarked
package org.poreline.logs.internal.lis;

import org.jspecify.annotations.NullMarked;
