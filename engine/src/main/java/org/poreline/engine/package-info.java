/** The entry point: the list of methods, and the function that runs them down a well. */
@NullMarked
package org.poreline.engine;

import org.jspecify.annotations.NullMarked;
