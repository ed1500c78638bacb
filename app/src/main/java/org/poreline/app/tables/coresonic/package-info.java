/** Tables of velocities measured on core. */
@NullMarked
package org.poreline.app.tables.coresonic;

import org.jspecify.annotations.NullMarked;
