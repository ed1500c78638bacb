/** What the acoustic methods share with the fluid call. Not API. */
@NullMarked
package org.poreline.elastic.internal;

import org.jspecify.annotations.NullMarked;
