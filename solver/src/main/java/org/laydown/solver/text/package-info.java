/** Measures text. It is here because the language and the reports share no other module. */
@NullMarked
package org.laydown.solver.text;

import org.jspecify.annotations.NullMarked;
