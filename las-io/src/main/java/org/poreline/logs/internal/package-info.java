/** What the parsers and writers share. Not part of the API. */
@NullMarked
package org.poreline.logs.internal;

import org.jspecify.annotations.NullMarked;
