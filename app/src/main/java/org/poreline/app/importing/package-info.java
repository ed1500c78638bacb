/** Turns files into wells, zones and core, reporting whatever had to be assumed. */
@NullMarked
package org.poreline.app.importing;

import org.jspecify.annotations.NullMarked;
