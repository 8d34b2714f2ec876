/** QAPLIB instances and solutions. Nothing here loads Xtext. */
@NullMarked
package org.laydown.dsl.input.qaplib;

import org.jspecify.annotations.NullMarked;
