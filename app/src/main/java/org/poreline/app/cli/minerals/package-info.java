/** The command of lithology and minerals. */
@NullMarked
package org.poreline.app.cli.minerals;

import org.jspecify.annotations.NullMarked;
