/** What other subjects read of shale volume and porosity. Not API. */
@NullMarked
package org.poreline.porosity.internal;

import org.jspecify.annotations.NullMarked;
