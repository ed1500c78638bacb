/** Han's fluid factor indices, which compare a rock with its water zone, unlike {@code indicators}; as logs and as a forward model. */
@NullMarked
package org.poreline.indices;

import org.jspecify.annotations.NullMarked;
