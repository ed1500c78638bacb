/** The window: its frame, menus and start-up. */
@NullMarked
package org.poreline.app.window;

import org.jspecify.annotations.NullMarked;
