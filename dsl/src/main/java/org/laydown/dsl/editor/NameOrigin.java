package org.laydown.dsl.editor;

import java.nio.file.Path;

/**
 * Where a table file declares a name.
 *
 * @param sentence the name, the file and the row, for the user
 * @param row as a spreadsheet shows it
 */
public record NameOrigin(String sentence, Path file, long row) {}
