/** Permeability and its fit to core. */
@NullMarked
package org.poreline.app.tables.permeability;

import org.jspecify.annotations.NullMarked;
