/** The command line. */
@NullMarked
package org.poreline.app.cli;

import org.jspecify.annotations.NullMarked;
