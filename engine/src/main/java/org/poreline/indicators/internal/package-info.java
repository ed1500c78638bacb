/** What the charts and tables of hydrocarbon indicators are made from. Not API. */
@NullMarked
package org.poreline.indicators.internal;

import org.jspecify.annotations.NullMarked;
