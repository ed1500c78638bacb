/** What follows from the path of a well: vertical depths, temperature and pressure. Not API. */
@NullMarked
package org.poreline.path.internal;

import org.jspecify.annotations.NullMarked;
