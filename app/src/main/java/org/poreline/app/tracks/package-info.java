/** The one painter of depth tracks, for the screen and for prints. */
@NullMarked
package org.poreline.app.tracks;

import org.jspecify.annotations.NullMarked;
