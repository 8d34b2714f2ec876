package org.laydown.dsl.importing.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.laydown.dsl.importing.workbook.FoundMatrix.Content;
import org.laydown.dsl.input.tables.WorkbookTable;
import org.laydown.dsl.input.text.Excerpt;
import org.laydown.dsl.input.text.MeasureUnit;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.wording.Words;

/** The text of a site for what a workbook holds. */
final class WorkbookSite {
  private final WorkbookSurvey survey;
  private final String file;
  private final List<String> lines = new ArrayList<>();
  private final Map<Integer, FoundMatrix> byLine = new HashMap<>();
  private final Set<String> matrixNames = new HashSet<>();
  private final Set<String> termNames = new HashSet<>();
  private final List<String> guesses = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Set<FoundMatrix> used = new HashSet<>();

  /**
   * @param path the workbook as the site names it
   */
  WorkbookSite(WorkbookSurvey survey, String title, String path) {
    this.survey = survey;
    file = Names.quote(path);
    lines.add("site " + Names.quote(title));
    if (!survey.unit().symbol().equals("m")) {
      lines.add("unit " + survey.unit().symbol());
    }
    phases();
    lines.add("");
    lines.addAll(survey.facilities.statements(file));
    lines.addAll(survey.locations.statements(file));
    if (survey.locations.names().isEmpty()) {
      GroundGuess ground =
          GroundGuess.of(survey.facilities.rows(), survey.facilities.names().size());
      lines.add("");
      guess(ground.reason());
      lines.addAll(ground.statements());
    }
    lines.add("");
    costs(distances());
  }

  String text() {
    return String.join("\n", lines) + "\n";
  }

  /** The matrix that a line reads or prices. */
  Optional<FoundMatrix> at(int line) {
    return Optional.ofNullable(byLine.get(line));
  }

  boolean uses(FoundMatrix matrix) {
    return used.contains(matrix);
  }

  boolean hasCost() {
    return !termNames.isEmpty();
  }

  /** What was made up, and what was left out. The text says the same in comments. */
  List<String> guesses() {
    return guesses;
  }

  List<String> notes() {
    return notes;
  }

  private void guess(String sentence) {
    guesses.add(sentence);
    comment(sentence);
  }

  private void note(String sentence) {
    notes.add(sentence);
    comment(sentence);
  }

  private void comment(String sentence) {
    lines.add("// " + sentence.replaceAll("[\\v\\p{Cc}]", " "));
  }

  private void phases() {
    if (!survey.phases.names().isEmpty()) {
      lines.add("");
      if (survey.phases.table().isEmpty()) {
        guess(
            "The phases come from the list of facilities. Check their order, and say how long each is with \"lasting\".");
      }
      lines.add(survey.phases.statement());
      note(
          "Nothing moves between phases. To allow that, replace the next rule by: soft Moving: for each move f penalize 500");
      lines.add("hard \"No moves\": for each move f");
    }
  }

  private List<FoundMatrix> usable(Content content) {
    return survey.matrices.stream()
        .filter(one -> one.content() == content && one.usable())
        .toList();
  }

  /** Declares the distances, and gives their name. */
  private String distances() {
    List<FoundMatrix> given = usable(Content.DISTANCES);
    if (!given.isEmpty()) {
      FoundMatrix first = given.get(0);
      String unit =
          MeasureUnit.inHeading(first.table().caption())
              .map(own -> "_" + own.symbol())
              .filter(end -> MeasureUnit.inName("distances" + end).isPresent())
              .orElse("");
      return declare(first, "distances" + unit, "");
    }
    String name = survey.unit().symbol().equals("m") ? "metres" : "feet";
    boolean listed = !survey.locations.names().isEmpty();
    lines.add("matrix " + name + "(location, location) = " + (listed ? "euclidean" : "manhattan"));
    return name;
  }

  private void costs(String distances) {
    if (!usable(Content.RATINGS).isEmpty()) {
      lines.add("");
      if (survey.key().isEmpty()) {
        note(
            "The letters have their usual values. Change them to weigh closeness against the other costs.");
      }
      lines.add(
          survey.letters.entrySet().stream()
              .map(one -> one.getKey() + " = " + Words.number(one.getValue()))
              .collect(Collectors.joining(", ", "scale closeness { ", " }")));
    }
    List<FoundMatrix> prices = usable(Content.FLOWS).isEmpty() ? List.of() : usable(Content.PRICES);
    String price = prices.isEmpty() ? "" : declare(prices.get(0), "prices", "") + " * ";
    for (FoundMatrix matrix : survey.matrices) {
      if (!matrix.usable()) {
        lines.add("");
        guess(matrix.fault() + " Until then, the table is left out.");
        comment(matrix.statement(matrix.content().matrix, file));
      } else if (!matrix.content().term.isEmpty()) {
        lines.add("");
        term(
            matrix,
            switch (matrix.content()) {
              case FLOWS -> " * " + price + distances;
              case RATINGS ->
                  " * "
                      + distances
                      + (matrix.symmetric()
                              && usable(Content.DISTANCES).stream()
                                  .limit(1)
                                  .allMatch(FoundMatrix::symmetric)
                          ? " over unique pairs"
                          : "");
              default -> "";
            });
      }
    }
  }

  /** A table that is named after a phase counts only in that phase. */
  private void term(FoundMatrix matrix, String factors) {
    Optional<String> phase = survey.phases.of(matrix.table());
    phase.ifPresent(name -> lines.add("during " + Names.write(name) + " {"));
    String indent = phase.isPresent() ? "  " : "";
    String name =
        declare(
            matrix,
            matrix.form() == WorkbookTable.Form.ROUTES ? "routings" : matrix.content().matrix,
            indent);
    String term = unique(Captions.nameOr(matrix.table(), matrix.content().term), " ", termNames);
    lines.add(indent + "minimize " + Names.quote(term) + ": " + name + factors);
    byLine.put(lines.size(), matrix);
    phase.ifPresent(any -> lines.add("}"));
  }

  private String declare(FoundMatrix matrix, String wanted, String indent) {
    String where = "Sheet " + Excerpt.quoted(matrix.table().sheet()) + ": ";
    if (!matrix.guess().isEmpty()) {
      guess(where + matrix.guess());
    }
    if (matrix.gaps() && matrix.content() == Content.SETUP) {
      guess(where + "Set-up costs that it leaves out count as 0.");
    }
    String name = unique(wanted, "", matrixNames);
    lines.add(indent + matrix.statement(name, file));
    byLine.put(lines.size(), matrix);
    used.add(matrix);
    return name;
  }

  private static String unique(String wanted, String gap, Set<String> taken) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted + gap + number;
    }
    return name;
  }
}
