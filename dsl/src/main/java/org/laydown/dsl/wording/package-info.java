/** The parts that all messages are made of. */
@NullMarked
package org.laydown.dsl.wording;

import org.jspecify.annotations.NullMarked;
