/** Charts of lithology, shale and porosity. */
@NullMarked
package org.poreline.app.charts.minerals;

import org.jspecify.annotations.NullMarked;
