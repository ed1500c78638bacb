/** Log prints and other drawings as PDF, SVG and PNG. */
@NullMarked
package org.poreline.app.print;

import org.jspecify.annotations.NullMarked;
