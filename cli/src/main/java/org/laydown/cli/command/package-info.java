/** The commands: their arguments, and what each asks of the other modules. */
@NullMarked
package org.laydown.cli.command;

import org.jspecify.annotations.NullMarked;
