/** The tabs beside the tracks. */
@NullMarked
package org.poreline.app.window.views;

import org.jspecify.annotations.NullMarked;
