/** Tables of text and numbers, which each format lays out in its own way. */
@NullMarked
package org.laydown.report.table;

import org.jspecify.annotations.NullMarked;
