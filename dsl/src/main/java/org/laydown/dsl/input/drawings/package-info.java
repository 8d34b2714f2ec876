/** A survey drawing as layers of outlines, lines and texts, in the site's unit. */
@NullMarked
package org.laydown.dsl.input.drawings;

import org.jspecify.annotations.NullMarked;
