/** Commands for velocities measured on core. */
@NullMarked
package org.poreline.app.cli.coresonic;

import org.jspecify.annotations.NullMarked;
