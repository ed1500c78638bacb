/** The depth tracks in the window, and the mouse tools that work on them. */
@NullMarked
package org.poreline.app.window.tracks;

import org.jspecify.annotations.NullMarked;
