/** A well in memory: its depth axis, curves, recognised families and core. */
@NullMarked
package org.poreline.well;

import org.jspecify.annotations.NullMarked;
