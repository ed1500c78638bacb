/** Tables of pay and reserves. */
@NullMarked
package org.poreline.app.tables.pay;

import org.jspecify.annotations.NullMarked;
