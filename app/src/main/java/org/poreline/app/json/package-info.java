/** Strict reading of the JSON that users store. */
@NullMarked
package org.poreline.app.json;

import org.jspecify.annotations.NullMarked;
