/** Charts of several wells: the plan, and histograms and crossplots that compare them. */
@NullMarked
package org.poreline.app.charts.field;

import org.jspecify.annotations.NullMarked;
