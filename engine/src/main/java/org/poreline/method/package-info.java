/** What a method is: how it describes itself, what it is given to run, and the result it adds to. */
@NullMarked
package org.poreline.method;

import org.jspecify.annotations.NullMarked;
