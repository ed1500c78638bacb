/** The views of NMR. */
@NullMarked
package org.poreline.app.window.nmr;

import org.jspecify.annotations.NullMarked;
