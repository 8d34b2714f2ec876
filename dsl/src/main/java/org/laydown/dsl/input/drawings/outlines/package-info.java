/** From the traced curves of a layer to its outlines, and the gaps where one fails to close. */
@NullMarked
package org.laydown.dsl.input.drawings.outlines;

import org.jspecify.annotations.NullMarked;
