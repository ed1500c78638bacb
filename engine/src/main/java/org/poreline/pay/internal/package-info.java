/** What other subjects read of net pay. Not API. */
@NullMarked
package org.poreline.pay.internal;

import org.jspecify.annotations.NullMarked;
