/** Formation pressures and fluid contacts. */
@NullMarked
package org.poreline.app.window.pressure;

import org.jspecify.annotations.NullMarked;
