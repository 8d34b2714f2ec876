/** Plans as DXF. */
@NullMarked
package org.laydown.report.cad;

import org.jspecify.annotations.NullMarked;
