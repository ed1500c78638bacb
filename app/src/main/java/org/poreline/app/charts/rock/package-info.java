/** Charts of rock physics: templates, fluid indices, core velocities and AVO. */
@NullMarked
package org.poreline.app.charts.rock;

import org.jspecify.annotations.NullMarked;
