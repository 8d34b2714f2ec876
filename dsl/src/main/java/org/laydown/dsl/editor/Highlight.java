package org.laydown.dsl.editor;

import org.laydown.dsl.statements.contract.Category;

/** A stretch of text to colour. Highlights come in the order of the text and never overlap. */
public record Highlight(int offset, int length, Category category) {}
