package org.laydown.dsl.editor;

/**
 * Two or more lines that can be folded to the first.
 *
 * @param firstLine counted from 1
 * @param lastLine the last that is folded away
 */
public record Fold(int firstLine, int lastLine, boolean comment) {}
