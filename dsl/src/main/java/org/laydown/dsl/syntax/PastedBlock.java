package org.laydown.dsl.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * A table as a spreadsheet copies it: one tab between any two cells, so that a cell may be empty
 * and a name may have blanks. Tabs that only align columns differ in number from line to line, or
 * double in the header, and such a table is left as it is.
 */
final class PastedBlock {
  private PastedBlock() {}

  /** The words between two tabs. Without any, it is an empty span. */
  private record Field(Span span, int words) {
    boolean empty() {
      return words == 0;
    }
  }

  /** The lines cut at their tabs alone, if they are such a block, and else as they came. */
  static List<TableBlock.Row> recut(String text, List<TableBlock.Row> lines) {
    if (lines.size() < 2) {
      return lines;
    }
    List<Field> header = fields(text, lines.get(0));
    int name = indent(fields(text, lines.get(1)));
    int first = indent(header);
    if (header.size() < name + 2
        || (first != name && first != name + 1)
        || header.stream().skip(first).anyMatch(Field::empty)) {
      return lines;
    }
    List<TableBlock.Row> recut = new ArrayList<>();
    recut.add(row(text, header.subList(first, header.size())));
    boolean gaps = false;
    for (TableBlock.Row line : lines.subList(1, lines.size())) {
      List<Field> fields = fields(text, line);
      if (fields.size() != header.size() || indent(fields) != name) {
        return lines;
      }
      for (Field value : fields.subList(name + 1, fields.size())) {
        if (value.words > 1) {
          return lines;
        }
        gaps |= value.empty();
      }
      recut.add(row(text, fields.subList(name, fields.size())));
    }
    return gaps || !rectangular(lines) ? recut : lines;
  }

  private static boolean rectangular(List<TableBlock.Row> lines) {
    int width = lines.get(1).size();
    int corner = width - lines.get(0).size();
    return (corner == 0 || corner == 1)
        && lines.stream().skip(1).allMatch(line -> line.size() == width);
  }

  private static int indent(List<Field> fields) {
    return (int) fields.stream().takeWhile(Field::empty).count();
  }

  /** None, if a comment stands between two cells. */
  private static List<Field> fields(String text, TableBlock.Row line) {
    int at = line.start(0);
    while (blankInLine(text, at - 1)) {
      at--;
    }
    List<Field> fields = new ArrayList<>();
    Optional<Field> open = Optional.empty();
    int cell = 0;
    while (cell < line.size() || blankInLine(text, at)) {
      if (cell < line.size() && at == line.start(cell)) {
        int start = open.map(field -> field.span.offset()).orElse(at);
        at = line.end(cell++);
        open =
            Optional.of(new Field(Span.between(start, at), open.map(Field::words).orElse(0) + 1));
      } else if (!blankInLine(text, at)) {
        return List.of();
      } else {
        if (text.charAt(at) == '\t') {
          fields.add(open.orElse(new Field(new Span(at, 0), 0)));
          open = Optional.empty();
        }
        at++;
      }
    }
    fields.add(open.orElse(new Field(new Span(at, 0), 0)));
    return fields;
  }

  private static boolean blankInLine(String text, int at) {
    return at < text.length()
        && Characters.isBlank(text.charAt(at))
        && !Characters.isLineBreak(text.charAt(at));
  }

  private static TableBlock.Row row(String text, List<Field> fields) {
    int[] bounds = new int[2 * fields.size()];
    Arrays.setAll(
        bounds, i -> i % 2 == 0 ? fields.get(i / 2).span.offset() : fields.get(i / 2).span.end());
    BitSet phrases = new BitSet();
    for (int cell = 0; cell < fields.size(); cell++) {
      phrases.set(cell, fields.get(cell).words > 1);
    }
    return new TableBlock.Row(text, bounds, phrases);
  }
}
