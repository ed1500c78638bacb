/** What sets wells beside each other: their locations, tops and zone figures. Not API. */
@NullMarked
package org.poreline.field.internal;

import org.jspecify.annotations.NullMarked;
