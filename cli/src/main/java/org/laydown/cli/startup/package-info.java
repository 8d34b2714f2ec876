/** The process: its entry point, Ctrl-C, and the rehearsal that makes it start fast. */
@NullMarked
package org.laydown.cli.startup;

import org.jspecify.annotations.NullMarked;
