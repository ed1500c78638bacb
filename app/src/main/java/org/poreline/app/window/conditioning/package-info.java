/** Choices and dialogs for editing logs. The drags on the tracks use them too. */
@NullMarked
package org.poreline.app.window.conditioning;

import org.jspecify.annotations.NullMarked;
