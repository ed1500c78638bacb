/** Findings that are not curves, as tables that the window, the command line and the report share. */
@NullMarked
package org.poreline.app.tables;

import org.jspecify.annotations.NullMarked;
