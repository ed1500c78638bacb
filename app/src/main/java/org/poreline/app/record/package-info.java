/** The record that an exported picture carries, which printing writes and storage reads. */
@NullMarked
package org.poreline.app.record;

import org.jspecify.annotations.NullMarked;
