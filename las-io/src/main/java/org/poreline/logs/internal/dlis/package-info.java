/** DLIS, as API Recommended Practice 66 version 1 defines it. Not part of the API. */
@NullMarked
package org.poreline.logs.internal.dlis;

import org.jspecify.annotations.NullMarked;
