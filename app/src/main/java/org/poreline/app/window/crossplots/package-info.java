/** Charts in the window, linked to the tracks by the selection. */
@NullMarked
package org.poreline.app.window.crossplots;

import org.jspecify.annotations.NullMarked;
