/** The commands of NMR. */
@NullMarked
package org.poreline.app.cli.nmr;

import org.jspecify.annotations.NullMarked;
