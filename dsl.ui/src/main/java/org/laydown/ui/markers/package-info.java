/** Keeps the Problems view true for every site in the workspace, open or not. */
@NullMarked
package org.laydown.ui.markers;

import org.jspecify.annotations.NullMarked;
