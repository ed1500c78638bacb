/** Charts of a well's path. */
@NullMarked
package org.poreline.app.charts.path;

import org.jspecify.annotations.NullMarked;
