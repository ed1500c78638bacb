/** The charts of NMR. */
@NullMarked
package org.poreline.app.charts.nmr;

import org.jspecify.annotations.NullMarked;
