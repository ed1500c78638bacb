/** Tables of a well's path. */
@NullMarked
package org.poreline.app.tables.path;

import org.jspecify.annotations.NullMarked;
