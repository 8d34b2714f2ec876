/** Step 5: one class for each statement of the grammar. {@link Statements} lists and runs them. */
@NullMarked
package org.laydown.dsl.statements;

import org.jspecify.annotations.NullMarked;
