/** The Site Layout perspective, and the workspace that {@code laydown ide} opens. */
@NullMarked
package org.laydown.ui.perspective;

import org.jspecify.annotations.NullMarked;
