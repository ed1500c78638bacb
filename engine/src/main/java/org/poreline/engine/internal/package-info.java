/** What the application asks of the engine beyond an interpretation. Not API. */
@NullMarked
package org.poreline.engine.internal;

import org.jspecify.annotations.NullMarked;
