/** Tables of hydrocarbon indicators and AVO. */
@NullMarked
package org.poreline.app.tables.indicators;

import org.jspecify.annotations.NullMarked;
