/** The command as a whole process. */
@NullMarked
package org.laydown.bench.startup;

import org.jspecify.annotations.NullMarked;
