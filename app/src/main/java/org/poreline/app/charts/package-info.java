/** Crossplots and other charts on JFreeChart, for the window, the command line and the report alike. */
@NullMarked
package org.poreline.app.charts;

import org.jspecify.annotations.NullMarked;
