/** Well-log files as a neutral model, with every repair reported. Start at {@link org.poreline.logs.LogFiles}. */
@NullMarked
package org.poreline.logs;

import org.jspecify.annotations.NullMarked;
