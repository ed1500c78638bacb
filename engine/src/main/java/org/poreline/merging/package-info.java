/** Joins the logging runs of one well on depth. */
@NullMarked
package org.poreline.merging;

import org.jspecify.annotations.NullMarked;
