/** Paints the report module's drawings with SWT. */
@NullMarked
package org.laydown.ui.canvas;

import org.jspecify.annotations.NullMarked;
