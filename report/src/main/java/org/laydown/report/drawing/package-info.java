/** Graphics in layers, which SVG, DXF and Eclipse all render, and the tools to lay them out. */
@NullMarked
package org.laydown.report.drawing;

import org.jspecify.annotations.NullMarked;
