/** What the window has open, and the one way to change it. */
@NullMarked
package org.poreline.app.window.state;

import org.jspecify.annotations.NullMarked;
