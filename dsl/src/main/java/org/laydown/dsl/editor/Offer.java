package org.laydown.dsl.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.laydown.dsl.statements.contract.Category;

/**
 * Something that is valid at a place, before it is matched against what was typed.
 *
 * @param label what the typed text is matched against
 * @param rank higher comes first
 */
record Offer(
    String label,
    String detail,
    Category category,
    String text,
    List<Proposal.Blank> blanks,
    int rank) {
  private static final Pattern BLANK = Pattern.compile("\\$\\{([^}]*)}");
  private static final int NAMES = 3;
  private static final int KEYWORDS = 2;
  private static final int TEMPLATES = 1;

  /** A word or a name, inserted as the text says. */
  static Offer of(String label, String detail, Category category, String text) {
    int rank = category == Category.KEYWORD || category == Category.FUNCTION ? KEYWORDS : NAMES;
    return new Offer(label, detail, category, text, List.of(), rank);
  }

  static Offer keyword(String words) {
    return of(words, "", Category.KEYWORD, words);
  }

  static Offer template(String label, String detail, String pattern) {
    return new Offer(label, detail, Category.TEMPLATE, "", List.of(), TEMPLATES)
        .followedBy(pattern);
  }

  /** The same with more text after it, in which each blank is written {@code ${example}}. */
  Offer followedBy(String pattern) {
    List<Proposal.Blank> added = new ArrayList<>();
    StringBuilder more = new StringBuilder();
    Matcher example = BLANK.matcher(pattern);
    while (example.find()) {
      example.appendReplacement(more, "");
      added.add(new Proposal.Blank(more.length(), example.group(1).length()));
      more.append(example.group(1));
    }
    example.appendTail(more);
    added.replaceAll(blank -> new Proposal.Blank(text.length() + blank.offset(), blank.length()));
    return new Offer(label, detail, category, text + more, List.copyOf(added), rank);
  }
}
