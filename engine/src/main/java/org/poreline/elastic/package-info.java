/** Elastic logs, minerals, fluids, dry frames and Gassmann's relation. */
@NullMarked
package org.poreline.elastic;

import org.jspecify.annotations.NullMarked;
