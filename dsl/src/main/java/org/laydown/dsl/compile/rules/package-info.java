/** Hard and soft rules: their types, their terms, and their faults. */
@NullMarked
package org.laydown.dsl.compile.rules;

import org.jspecify.annotations.NullMarked;
