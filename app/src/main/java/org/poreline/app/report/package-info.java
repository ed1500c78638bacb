/** The interpretation report. */
@NullMarked
package org.poreline.app.report;

import org.jspecify.annotations.NullMarked;
