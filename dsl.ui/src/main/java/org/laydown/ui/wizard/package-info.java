/** The New Site wizard. */
@NullMarked
package org.laydown.ui.wizard;

import org.jspecify.annotations.NullMarked;
