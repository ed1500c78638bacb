/** The zone summary, reserves and other findings that are not curves, as tables. */
@NullMarked
package org.poreline.app.summary;

import org.jspecify.annotations.NullMarked;
