/** Views of core. */
@NullMarked
package org.poreline.app.window.core;

import org.jspecify.annotations.NullMarked;
