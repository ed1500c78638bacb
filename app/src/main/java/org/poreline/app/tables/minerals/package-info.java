/** The tables of lithology and minerals. */
@NullMarked
package org.poreline.app.tables.minerals;

import org.jspecify.annotations.NullMarked;
