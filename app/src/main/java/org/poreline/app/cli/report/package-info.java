/** The choices for reports on the command line. */
@NullMarked
package org.poreline.app.cli.report;

import org.jspecify.annotations.NullMarked;
