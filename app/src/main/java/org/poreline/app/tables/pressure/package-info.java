/** Formation pressures and fluid contacts. */
@NullMarked
package org.poreline.app.tables.pressure;

import org.jspecify.annotations.NullMarked;
