/** Step 3: what a model's names stand for, and what is wrong with it. */
@NullMarked
package org.laydown.dsl.semantics;

import org.jspecify.annotations.NullMarked;
