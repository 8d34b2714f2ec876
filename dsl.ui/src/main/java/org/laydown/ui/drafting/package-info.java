/** The tools that measure and draw on the plan, and write what is drawn into the text. */
@NullMarked
package org.laydown.ui.drafting;

import org.jspecify.annotations.NullMarked;
