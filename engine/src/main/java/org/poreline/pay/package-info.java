/** Cutoffs, net pay, zone summaries and reserves. */
@NullMarked
package org.poreline.pay;

import org.jspecify.annotations.NullMarked;
