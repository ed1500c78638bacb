/** Tables of the fluid factor indices. */
@NullMarked
package org.poreline.app.tables.indices;

import org.jspecify.annotations.NullMarked;
