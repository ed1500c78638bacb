/** Saturation-height functions. */
@NullMarked
package org.poreline.app.cli.height;

import org.jspecify.annotations.NullMarked;
