/** Views of the fluid factor indices. */
@NullMarked
package org.poreline.app.window.indices;

import org.jspecify.annotations.NullMarked;
