/** What the reports on a well and on a field say. Their formats are in {@code document}. */
@NullMarked
package org.poreline.app.report;

import org.jspecify.annotations.NullMarked;
