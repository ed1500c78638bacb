/** The wells of a project taken together: their results and the correlation panel. */
@NullMarked
package org.poreline.app.field;

import org.jspecify.annotations.NullMarked;
