/** The site's unit and its drawings. They are read first, because a drawing can declare names. */
@NullMarked
package org.laydown.dsl.semantics.survey;

import org.jspecify.annotations.NullMarked;
