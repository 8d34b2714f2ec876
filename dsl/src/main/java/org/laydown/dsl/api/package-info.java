/** Reads .site and QAPLIB files into problems for the solver. Start at {@link Sites}. */
@NullMarked
package org.laydown.dsl.api;

import org.jspecify.annotations.NullMarked;
