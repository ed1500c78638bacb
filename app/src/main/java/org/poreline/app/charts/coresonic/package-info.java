/** Charts of velocities measured on core. */
@NullMarked
package org.poreline.app.charts.coresonic;

import org.jspecify.annotations.NullMarked;
