/** All that differs between named locations and a grid. Other packages ask {@code ReportSpace}. */
@NullMarked
package org.laydown.report.space;

import org.jspecify.annotations.NullMarked;
