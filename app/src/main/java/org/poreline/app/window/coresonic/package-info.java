/** Views of velocities measured on core. */
@NullMarked
package org.poreline.app.window.coresonic;

import org.jspecify.annotations.NullMarked;
