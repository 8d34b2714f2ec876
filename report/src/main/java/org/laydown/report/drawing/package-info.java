/** Plans and charts as plain shapes, which SVG, DXF and the Eclipse views all render. */
@NullMarked
package org.laydown.report.drawing;

import org.jspecify.annotations.NullMarked;
