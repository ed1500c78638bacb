/** What the rock is made of: its name at each depth, and the volumes of its minerals. Nothing here reads resistivity. */
@NullMarked
package org.poreline.minerals.internal;

import org.jspecify.annotations.NullMarked;
