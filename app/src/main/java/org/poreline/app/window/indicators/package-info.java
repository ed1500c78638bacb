/** Views of hydrocarbon indicators and AVO. */
@NullMarked
package org.poreline.app.window.indicators;

import org.jspecify.annotations.NullMarked;
