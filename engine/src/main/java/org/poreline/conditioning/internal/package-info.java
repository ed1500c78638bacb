/** Derived and edited curves, and what the methods take from the header of a log. Not part of the API. */
@NullMarked
package org.poreline.conditioning.internal;

import org.jspecify.annotations.NullMarked;
