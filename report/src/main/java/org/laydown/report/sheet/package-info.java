/** Reports as CSV, as XLSX and as QAPLIB solutions. */
@NullMarked
package org.laydown.report.sheet;

import org.jspecify.annotations.NullMarked;
