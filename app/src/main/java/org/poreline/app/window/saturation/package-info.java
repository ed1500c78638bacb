/** Views of resistivity saturation. */
@NullMarked
package org.poreline.app.window.saturation;

import org.jspecify.annotations.NullMarked;
