/** Location sites as plain numbers, read from QAPLIB files or generated. */
@NullMarked
package org.laydown.bench.instances;

import org.jspecify.annotations.NullMarked;
