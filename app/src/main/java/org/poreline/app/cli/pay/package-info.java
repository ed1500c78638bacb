/** Commands for pay and reserves. */
@NullMarked
package org.poreline.app.cli.pay;

import org.jspecify.annotations.NullMarked;
