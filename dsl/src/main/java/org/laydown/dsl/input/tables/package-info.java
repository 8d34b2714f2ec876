/** Matrices from CSV, TSV and XLSX files, as people save them. */
@NullMarked
package org.laydown.dsl.input.tables;

import org.jspecify.annotations.NullMarked;
