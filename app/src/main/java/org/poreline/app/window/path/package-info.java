/** Views and dialogs of a well's path, datum and identity. */
@NullMarked
package org.poreline.app.window.path;

import org.jspecify.annotations.NullMarked;
