/** The manual that is bundled in the jar: its pages, contents and search. */
@NullMarked
package org.poreline.app.manual;

import org.jspecify.annotations.NullMarked;
