/** Commands for a well's path. */
@NullMarked
package org.poreline.app.cli.path;

import org.jspecify.annotations.NullMarked;
