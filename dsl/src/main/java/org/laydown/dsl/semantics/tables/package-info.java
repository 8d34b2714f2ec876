/** The clauses by which a text names a table file. */
@NullMarked
package org.laydown.dsl.semantics.tables;

import org.jspecify.annotations.NullMarked;
