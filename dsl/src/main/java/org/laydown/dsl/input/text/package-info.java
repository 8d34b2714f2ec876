/** From bytes to text, and from text to the numbers in a cell. */
@NullMarked
package org.laydown.dsl.input.text;

import org.jspecify.annotations.NullMarked;
