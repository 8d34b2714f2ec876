/** Compare Algorithms: its command, its dialog and its job. */
@NullMarked
package org.laydown.ui.compare;

import org.jspecify.annotations.NullMarked;
