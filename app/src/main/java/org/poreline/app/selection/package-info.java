/** The one selection of samples that tracks, crossplots and tables share. */
@NullMarked
package org.poreline.app.selection;

import org.jspecify.annotations.NullMarked;
