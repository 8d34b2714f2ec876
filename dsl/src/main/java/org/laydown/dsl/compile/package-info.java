/** Step 4: what statements are compiled with, and the compilation that they add to. */
@NullMarked
package org.laydown.dsl.compile;

import org.jspecify.annotations.NullMarked;
