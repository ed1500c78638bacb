/** Commands for core. */
@NullMarked
package org.poreline.app.cli.core;

import org.jspecify.annotations.NullMarked;
