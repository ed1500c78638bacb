/** What all parts of the application share. */
@NullMarked
package org.poreline.app;

import org.jspecify.annotations.NullMarked;
