/** The views of saturation, pay and reserves. */
@NullMarked
package org.poreline.app.window.petro;

import org.jspecify.annotations.NullMarked;
