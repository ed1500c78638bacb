/** Permeability and its fit to core. */
@NullMarked
package org.poreline.app.cli.permeability;

import org.jspecify.annotations.NullMarked;
