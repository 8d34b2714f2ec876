/** What the class of a statement has to say, and the terms in which it says it. */
@NullMarked
package org.laydown.dsl.statements.contract;

import org.jspecify.annotations.NullMarked;
