/** The Plan view: the site as drawn, and moving its facilities by hand. */
@NullMarked
package org.laydown.ui.plan;

import org.jspecify.annotations.NullMarked;
