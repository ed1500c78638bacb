/** Commands for the fluid factor indices. */
@NullMarked
package org.poreline.app.cli.indices;

import org.jspecify.annotations.NullMarked;
