/** The list of wells, zones and curves, and the dialogs that edit them. */
@NullMarked
package org.poreline.app.window.wells;

import org.jspecify.annotations.NullMarked;
