/** The dialog that writes a report. */
@NullMarked
package org.poreline.app.window.report;

import org.jspecify.annotations.NullMarked;
