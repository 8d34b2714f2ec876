/** Plans as DXF files for CAD. */
@NullMarked
package org.laydown.report.dxf;

import org.jspecify.annotations.NullMarked;
