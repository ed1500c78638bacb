/** Opening, saving, exporting and recovering, from the window. */
@NullMarked
package org.poreline.app.window.files;

import org.jspecify.annotations.NullMarked;
