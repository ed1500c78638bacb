/** Commands for hydrocarbon indicators and AVO. */
@NullMarked
package org.poreline.app.cli.indicators;

import org.jspecify.annotations.NullMarked;
