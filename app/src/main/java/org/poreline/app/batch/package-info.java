/** Interprets a folder of wells. */
@NullMarked
package org.poreline.app.batch;

import org.jspecify.annotations.NullMarked;
