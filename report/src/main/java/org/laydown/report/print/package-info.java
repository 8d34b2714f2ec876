/** Plans as sheets of paper: at a round scale, in a frame, with a title block. */
@NullMarked
package org.laydown.report.print;

import org.jspecify.annotations.NullMarked;
