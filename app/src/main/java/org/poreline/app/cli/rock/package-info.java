/** The commands of rock physics. */
@NullMarked
package org.poreline.app.cli.rock;

import org.jspecify.annotations.NullMarked;
