/** From a file to a well, in one call. */
@NullMarked
package org.poreline.wellio;

import org.jspecify.annotations.NullMarked;
