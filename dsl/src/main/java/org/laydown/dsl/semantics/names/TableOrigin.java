package org.laydown.dsl.semantics.names;

import java.nio.file.Path;

/**
 * Where a table file gives a name.
 *
 * @param row as a spreadsheet shows it
 * @param place the file, its sheet and the row, as messages write them
 * @param facts what the row says besides the name, as a declaration would write it
 */
public record TableOrigin(Path file, long row, String place, String facts) {}
