/** Writes a result, or a scored layout, as text, JSON, a web page, a drawing or a spreadsheet. */
@NullMarked
package org.laydown.report.api;

import org.jspecify.annotations.NullMarked;
