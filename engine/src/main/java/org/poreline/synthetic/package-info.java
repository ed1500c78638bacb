/** A seeded forward model of a well, for the demo, the tests and the benchmarks. */
@NullMarked
package org.poreline.synthetic;

import org.jspecify.annotations.NullMarked;
