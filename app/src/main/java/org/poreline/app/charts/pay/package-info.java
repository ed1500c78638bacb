/** Charts of pay and reserves. */
@NullMarked
package org.poreline.app.charts.pay;

import org.jspecify.annotations.NullMarked;
