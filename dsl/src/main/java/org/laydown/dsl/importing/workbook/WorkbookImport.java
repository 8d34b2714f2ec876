package org.laydown.dsl.importing.workbook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.analysis.Analysis;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.editor.format.Formatter;
import org.laydown.dsl.importing.ImportedFile;
import org.laydown.dsl.importing.SiteImport;
import org.laydown.dsl.input.tables.InventoryTable;
import org.laydown.dsl.input.tables.TableException;
import org.laydown.dsl.input.tables.WorkbookTable;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.wording.Words;

/**
 * A workbook's tables, what each is taken for, and a site that reads them and has been compiled.
 */
public final class WorkbookImport implements SiteImport {
  /** One table, in words. */
  public record TableUse(String sheet, String range, String use) {}

  private final ImportedFile file;
  private final WorkbookSurvey survey;
  private final WorkbookSite site;
  private final List<String> findings;

  private WorkbookImport(
      ImportedFile file, WorkbookSurvey survey, WorkbookSite site, List<String> findings) {
    this.file = file;
    this.survey = survey;
    this.site = site;
    this.findings = findings;
  }

  /** Whether a file's name is that of a workbook, also of a kind that cannot be read. */
  public static boolean named(String fileName) {
    return fileName.matches("(?is).*\\.(xls[xm]?|ods)");
  }

  /** Looks through a workbook. A matrix that is at fault is left out, with a warning. */
  public static WorkbookImport read(Path path) throws BadFileException {
    WorkbookSurvey survey;
    try {
      survey = new WorkbookSurvey(path);
    } catch (TableException e) {
      throw refusal(path, e.getMessage());
    }
    if (survey.facilities.names().isEmpty()) {
      throw refusal(
          path,
          "No facilities were found. List them on a sheet, one to a row, under the heading Name.");
    }
    ImportedFile file = ImportedFile.of(path);
    while (true) {
      WorkbookSite site = new WorkbookSite(survey, "", ImportedFile.written(file.path()));
      List<Diagnostic> found = Analysis.of(site.text(), file.path()).site().diagnostics();
      Diagnostic error =
          found.stream()
              .filter(one -> one.severity() == Diagnostic.Severity.ERROR)
              .findFirst()
              .orElse(null);
      Optional<FoundMatrix> culprit =
          Optional.ofNullable(error).flatMap(one -> site.at(one.source().line()));
      if (error != null && culprit.isPresent()) {
        survey.matrices.set(
            survey.matrices.indexOf(culprit.get()), culprit.get().withFault(error.message()));
      } else if (error != null || !site.hasCost()) {
        throw refusal(path, whyNoSite(survey, error));
      } else {
        return new WorkbookImport(
            file, survey, site, found.stream().map(Diagnostic::message).toList());
      }
    }
  }

  /** A table that was left out is the likelier cause of what the site then lacks. */
  private static String whyNoSite(WorkbookSurvey survey, @Nullable Diagnostic error) {
    boolean unplaced = error != null && error.code().equals(Code.MISSING_POSITION.id());
    if (error != null && !unplaced) {
      return error.message();
    }
    return survey.matrices.stream()
        .filter(
            one -> !one.usable() && (!unplaced || one.content() == FoundMatrix.Content.DISTANCES))
        .map(FoundMatrix::fault)
        .findFirst()
        .orElse(
            unplaced
                ? "The locations have no distances. Give each its X and Y, or add a sheet Distances with a chart of them."
                : "No table relates the facilities ("
                    + Words.shortened(String.join(", ", survey.facilities.names()))
                    + ") to each other. Add flows as From, To and Trips, or routings, or a chart of closeness letters.");
  }

  /** A table's own message begins with the file, which the place of the fault repeats. */
  private static BadFileException refusal(Path path, String message) {
    return new BadFileException(
        path,
        Words.capital(
            message.replaceFirst(
                "^" + Pattern.quote(String.valueOf(path.getFileName())) + "[,:] ", "")));
  }

  /** Every table, in the order of the sheets. */
  public List<TableUse> tables() {
    return survey.tables.stream()
        .map(table -> new TableUse(table.sheet(), table.range(), use(table)))
        .toList();
  }

  private String use(WorkbookTable table) {
    InventoryTable facilities = survey.facilities.lists().get(table);
    InventoryTable locations = survey.locations.lists().get(table);
    if (facilities != null) {
      return Words.count(count(facilities), "facility", "facilities");
    } else if (locations != null) {
      return Words.count(count(locations), "location", "locations");
    } else if (survey.phases.table().equals(Optional.of(table))) {
      return Words.count(survey.phases.names().size(), "phase", "phases");
    } else if (survey.key().equals(Optional.of(table))) {
      return "the values of the closeness letters";
    }
    return survey.matrices.stream()
        .filter(one -> one.table().equals(table))
        .map(
            one ->
                one.use()
                    + (one.usable() && !site.uses(one) ? "; not needed" : "")
                    + survey
                        .phases
                        .of(table)
                        .filter(phase -> site.uses(one) && !one.content().term.isEmpty())
                        .map(phase -> ", during " + phase)
                        .orElse(""))
        .findFirst()
        .orElse(table.empty() ? "nothing: it has no rows" : "nothing");
  }

  private static long count(InventoryTable list) {
    return list.rows().stream().flatMap(row -> row.names().stream()).distinct().count();
  }

  @Override
  public String text(String title, Path folder) {
    String text = new WorkbookSite(survey, title, file.writtenFrom(folder)).text();
    return Formatter.format(text).orElse(text);
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(site.guesses().stream(), findings.stream()).toList();
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(site.notes());
    List<String> hidden = survey.tables.get(0).hiddenSheets();
    if (!hidden.isEmpty()) {
      notes.add("Not looked through: " + Words.and(hidden) + ".");
    }
    return notes;
  }
}
