/** Commands for resistivity saturation. */
@NullMarked
package org.poreline.app.cli.saturation;

import org.jspecify.annotations.NullMarked;
