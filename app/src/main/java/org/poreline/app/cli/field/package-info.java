/** The command that sets the wells of a project beside each other. */
@NullMarked
package org.poreline.app.cli.field;

import org.jspecify.annotations.NullMarked;
