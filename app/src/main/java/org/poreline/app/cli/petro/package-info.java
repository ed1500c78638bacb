/** The commands for pay, reserves, water and core. */
@NullMarked
package org.poreline.app.cli.petro;

import org.jspecify.annotations.NullMarked;
