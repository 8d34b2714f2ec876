/** Reports for a terminal. */
@NullMarked
package org.laydown.report.text;

import org.jspecify.annotations.NullMarked;
