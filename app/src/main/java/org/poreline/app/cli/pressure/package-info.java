/** Formation pressures and fluid contacts. */
@NullMarked
package org.poreline.app.cli.pressure;

import org.jspecify.annotations.NullMarked;
