/** Exports a layout or a comparison from the views. */
@NullMarked
package org.laydown.ui.export;

import org.jspecify.annotations.NullMarked;
