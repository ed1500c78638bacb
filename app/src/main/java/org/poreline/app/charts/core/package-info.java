/** Charts of core. */
@NullMarked
package org.poreline.app.charts.core;

import org.jspecify.annotations.NullMarked;
