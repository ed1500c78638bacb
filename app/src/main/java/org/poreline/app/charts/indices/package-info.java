/** Charts of the fluid factor indices. */
@NullMarked
package org.poreline.app.charts.indices;

import org.jspecify.annotations.NullMarked;
