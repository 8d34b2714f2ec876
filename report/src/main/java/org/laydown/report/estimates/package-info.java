/** The layouts of a site's low, middle and high estimate, side by side. */
@NullMarked
package org.laydown.report.estimates;

import org.jspecify.annotations.NullMarked;
