/** Charts and tables of the acoustic fluid methods. */
@NullMarked
package org.poreline.app.charts.fluids;

import org.jspecify.annotations.NullMarked;
