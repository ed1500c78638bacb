/** Makes wells of logs and surveys, for the library and the application. Not API. */
@NullMarked
package org.poreline.wellio.internal;

import org.jspecify.annotations.NullMarked;
