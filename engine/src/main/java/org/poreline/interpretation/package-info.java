/** The immutable value that, with a well, decides every result: zones, picks and parameters. */
@NullMarked
package org.poreline.interpretation;

import org.jspecify.annotations.NullMarked;
