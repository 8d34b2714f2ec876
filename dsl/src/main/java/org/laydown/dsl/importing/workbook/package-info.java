/** Writes a site from the tables of a workbook, and a workbook to fill in. */
@NullMarked
package org.laydown.dsl.importing.workbook;

import org.jspecify.annotations.NullMarked;
