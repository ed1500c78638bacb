/** The parts of the benchmarks that run in Java. The script benchmarks/run drives them. */
@NullMarked
package org.poreline.benchmarks;

import org.jspecify.annotations.NullMarked;
