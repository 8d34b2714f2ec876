package org.laydown.dsl.editor;

import java.util.List;
import org.laydown.dsl.statements.contract.Category;

/**
 * Something that may be typed at the caret.
 *
 * @param detail one line about it; may be empty
 * @param offset the start of the text that it replaces
 * @param length of the text that it replaces, which is what was typed of it
 * @param text exactly what is inserted
 * @param blanks the parts of that text to fill in, in the order to visit them
 */
public record Proposal(
    String label,
    String detail,
    Category category,
    int offset,
    int length,
    String text,
    List<Blank> blanks) {
  /** A part of the inserted text, counted from that text's start. */
  public record Blank(int offset, int length) {}
}
