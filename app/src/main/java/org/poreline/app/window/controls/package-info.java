/** Small controls and dialogs in the house style. */
@NullMarked
package org.poreline.app.window.controls;

import org.jspecify.annotations.NullMarked;
