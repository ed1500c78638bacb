/** Views of lithology, shale and porosity. */
@NullMarked
package org.poreline.app.window.minerals;

import org.jspecify.annotations.NullMarked;
