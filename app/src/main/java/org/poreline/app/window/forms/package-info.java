/** Forms made from the methods' descriptions of their parameters. */
@NullMarked
package org.poreline.app.window.forms;

import org.jspecify.annotations.NullMarked;
