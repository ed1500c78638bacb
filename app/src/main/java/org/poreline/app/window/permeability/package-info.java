/** Permeability and its fit to core. */
@NullMarked
package org.poreline.app.window.permeability;

import org.jspecify.annotations.NullMarked;
