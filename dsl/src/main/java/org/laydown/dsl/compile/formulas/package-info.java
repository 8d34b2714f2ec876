/** The expressions of rules once their names are resolved: folding, factoring and closures. */
@NullMarked
package org.laydown.dsl.compile.formulas;

import org.jspecify.annotations.NullMarked;
