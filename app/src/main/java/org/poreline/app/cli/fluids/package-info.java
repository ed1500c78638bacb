/** The acoustic fluid findings on the command line. */
@NullMarked
package org.poreline.app.cli.fluids;

import org.jspecify.annotations.NullMarked;
