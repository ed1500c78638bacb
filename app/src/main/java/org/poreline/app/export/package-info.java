/** Writes interpreted logs and charts, each with the record of how it was made. */
@NullMarked
package org.poreline.app.export;

import org.jspecify.annotations.NullMarked;
