/** The Field step: the correlation panel, the plan, the field table and the comparison of wells. */
@NullMarked
package org.poreline.app.window.field;

import org.jspecify.annotations.NullMarked;
