/** The welcome page, and the manual in the Help menu. */
@NullMarked
package org.laydown.ui.help;

import org.jspecify.annotations.NullMarked;
