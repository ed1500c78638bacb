/** Tables of core. */
@NullMarked
package org.poreline.app.tables.core;

import org.jspecify.annotations.NullMarked;
