/** Help for writing methods. Not API. */
@NullMarked
package org.poreline.method.internal;

import org.jspecify.annotations.NullMarked;
