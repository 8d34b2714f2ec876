package org.laydown.dsl.input.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Parts a route that stands in one cell, such as {@code Saw > Drill > Paint}, into its steps. */
final class Routes {
  private static final Pattern ARROW = Pattern.compile("[-=–]{0,3}>{1,3}|[→⇒➔➡►▶»⟶]");

  /** These may also stand within a name. A route keeps to one of them. */
  private static final List<Pattern> SEPARATORS =
      Stream.of("\\R", ";", "\\|", "[,，、]", "\\p{Pd}{1,3}", "/", "(?i)\\h(?:to|then)\\h", "\\h+")
          .map(Pattern::compile)
          .toList();

  /** How many pieces between separators one name may have. */
  private static final int LONGEST_NAME = 6;

  private static final int LONGEST_ROUTE = 20_000;

  private Routes() {}

  /** Whether a text is two or more names in a row. */
  static boolean isRoute(String text, NameIndex names) {
    List<String> steps = split(text, names);
    return steps.size() > 1 && steps.stream().allMatch(step -> knows(names, step));
  }

  /**
   * The steps. If some are no names, it is the split with most that are; and if the names can be
   * read in two ways, it is empty.
   */
  static List<String> split(String text, NameIndex names) {
    if (knows(names, text) || text.length() > LONGEST_ROUTE) {
      return List.of(text);
    }
    if (ARROW.matcher(text).find()) {
      return pieces(text, ARROW);
    }
    List<String> best = List.of(text);
    long most = 0;
    for (Pattern separator : SEPARATORS) {
      List<MatchResult> breaks = separator.matcher(text).results().toList();
      List<List<String>> readings = breaks.isEmpty() ? List.of() : readings(text, breaks, names);
      if (!readings.isEmpty()) {
        return readings.size() == 1 ? readings.get(0) : List.of();
      }
      List<String> pieces = pieces(text, separator);
      long known = pieces.stream().filter(piece -> knows(names, piece)).count();
      if (known > most) {
        most = known;
        best = pieces;
      }
    }
    return best;
  }

  private static List<String> pieces(String text, Pattern separator) {
    List<String> pieces =
        separator
            .splitAsStream(text)
            .map(CellText::trimmed)
            .filter(piece -> !piece.isEmpty())
            .toList();
    return pieces.isEmpty() ? List.of(text) : pieces;
  }

  /** Up to two ways to cut a text at some of its breaks so that every piece is a name. */
  private static List<List<String>> readings(
      String text, List<MatchResult> breaks, NameIndex names) {
    List<List<List<String>>> upTo = new ArrayList<>(List.of(List.of(List.of())));
    for (int end = 0; end <= breaks.size(); end++) {
      List<List<String>> found = new ArrayList<>();
      for (int start = Math.max(0, end + 1 - LONGEST_NAME); start <= end; start++) {
        String name =
            CellText.trimmed(
                text.substring(
                    start == 0 ? 0 : breaks.get(start - 1).end(),
                    end == breaks.size() ? text.length() : breaks.get(end).start()));
        if (!upTo.get(start).isEmpty() && knows(names, name)) {
          upTo.get(start)
              .forEach(
                  before -> found.add(Stream.concat(before.stream(), Stream.of(name)).toList()));
        }
      }
      upTo.add(found.subList(0, Math.min(2, found.size())));
    }
    return upTo.get(upTo.size() - 1);
  }

  private static boolean knows(NameIndex names, String text) {
    return names.knows(SheetCell.text(text));
  }
}
