/** Reads the model space of a text DXF file. */
@NullMarked
package org.laydown.dsl.input.drawings.dxf;

import org.jspecify.annotations.NullMarked;
