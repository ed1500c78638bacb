/** Projects: wells with their interpretations and layouts, and the file that holds them. */
@NullMarked
package org.poreline.app.project;

import org.jspecify.annotations.NullMarked;
