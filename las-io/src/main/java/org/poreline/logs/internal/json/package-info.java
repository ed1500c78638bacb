/** The JSON Well Log Format. Not part of the API. */
@NullMarked
package org.poreline.logs.internal.json;

import org.jspecify.annotations.NullMarked;
