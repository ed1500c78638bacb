/** What the depth tracks show and how: immutable layouts, their JSON and the templates. */
@NullMarked
package org.poreline.app.layout;

import org.jspecify.annotations.NullMarked;
