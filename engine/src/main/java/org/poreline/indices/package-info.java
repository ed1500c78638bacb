/** Han's fluid factor indices, as logs and as a forward model. */
@NullMarked
package org.poreline.indices;

import org.jspecify.annotations.NullMarked;
