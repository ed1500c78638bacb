/** New curves made from imported ones, which are never altered. */
@NullMarked
package org.poreline.conditioning;

import org.jspecify.annotations.NullMarked;
