/** Views of pay and reserves. */
@NullMarked
package org.poreline.app.window.pay;

import org.jspecify.annotations.NullMarked;
