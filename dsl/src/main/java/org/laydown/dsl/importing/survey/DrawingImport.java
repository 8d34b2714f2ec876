package org.laydown.dsl.importing.survey;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.dsl.editor.format.Formatter;
import org.laydown.dsl.importing.ImportedFile;
import org.laydown.dsl.importing.SiteImport;
import org.laydown.dsl.importing.survey.Draft.Detail;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Status;

/** A drawing's layers, and a starter site that has been compiled and has a feasible layout. */
public final class DrawingImport implements SiteImport {
  /** A search that stops at the first feasible layout. The time is only a guard. */
  private static final Settings TRIAL =
      Settings.DEFAULTS
          .withThreads(1)
          .withTarget(Double.MAX_VALUE)
          .withIterations(200)
          .withTime(Duration.ofSeconds(10));

  private static final int SIZES_TRIED = 3;

  /**
   * One layer, in words.
   *
   * @param holds such as "3 outlines, 4 texts"
   * @param use what the starter takes from it, such as "2 buildings", or nothing
   */
  public record LayerRow(String name, String holds, String use, boolean hasOutline) {}

  private final ImportedFile file;
  private final Draft draft;
  private final List<LayerRow> layers;

  private DrawingImport(ImportedFile file, Draft draft) {
    this.file = file;
    this.draft = draft;
    this.layers =
        draft.survey().roles().layers().stream()
            .map(
                layer ->
                    new LayerRow(
                        layer.typeableName(),
                        layer.summary(),
                        draft.use(layer),
                        !layer.outlines().isEmpty()))
            .toList();
  }

  /** Whether a file's name is that of a drawing, also of a kind that cannot be read. */
  public static boolean named(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).matches("(?s).*\\.(dxf|dwg|geojson)");
  }

  /**
   * Reads a drawing, and tries ever simpler sites until one runs. That can take seconds.
   *
   * @param boundary the layer of the plot, or null to guess it
   */
  public static DrawingImport read(Path file, @Nullable String boundary) throws BadFileException {
    Survey survey = Survey.read(file, boundary);
    ImportedFile imported = ImportedFile.of(file);
    Trials trials = new Trials(imported.path());
    Optional<Draft> found = trials.simplify(Draft.first(survey, List.of()));
    if (found.isEmpty() && boundary == null && survey.plot().layer() != null) {
      String why = survey.plot().reason() + " But no site runs on it. " + trials.fault;
      found = trials.simplify(Draft.first(survey.withoutPlot(), List.of(why)));
    }
    if (found.isEmpty()) {
      throw new BadFileException(
          file,
          ("No site that runs could be made of this drawing. " + trials.fault)
              + " Check the drawing's unit, or choose another layer for the boundary.");
    }
    return new DrawingImport(imported, found.get());
  }

  /** The layers in the order of their names. Of very many, only the likeliest to be of use. */
  public List<LayerRow> layers() {
    return layers;
  }

  /** How many layers are not among {@link #layers}. */
  public int unlisted() {
    return draft.survey().unlisted();
  }

  /** Sentences on the unit and the boundary, where there is little doubt of them. */
  @Override
  public List<String> notes() {
    return guesses(false);
  }

  /** Sentences on what is doubtful, or had to be left out. */
  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(draft.survey().warnings());
    warnings.addAll(draft.setbacks());
    warnings.addAll(guesses(true));
    return warnings;
  }

  @Override
  public String text(String title, Path folder) {
    String text = draft.text(title, file.writtenFrom(folder));
    return Formatter.format(text).orElse(text);
  }

  private List<String> guesses(boolean doubtful) {
    Survey survey = draft.survey();
    List<String> guesses = new ArrayList<>();
    if (survey.unit().doubtful() == doubtful) {
      guesses.add(survey.unit().reason());
    }
    if ((survey.plot().layer() == null) == doubtful) {
      guesses.add(survey.plot().reason());
    }
    return guesses;
  }

  /** Compiles and solves drafts, and remembers why the last one failed. */
  private static final class Trials {
    private final Path drawing;
    private String fault = "";

    Trials(Path drawing) {
      this.drawing = drawing;
    }

    Optional<Draft> simplify(Draft full) {
      Optional<Draft> found = shrink(full);
      if (found.isPresent() || full.existing().isEmpty()) {
        return found;
      }
      String straight = "Distances are straight, because the site does not run with walks. ";
      String bare =
          "The buildings and obstacles are left out, because the site does not run with them. ";
      if (!full.existing().isMaze()) {
        found = shrink(full.with(Detail.STRAIGHT, straight + fault));
      }
      return found.or(() -> shrink(full.with(Detail.BARE, bare + fault)));
    }

    private Optional<Draft> shrink(Draft largest) {
      Draft draft = largest;
      for (int i = 0; i < SIZES_TRIED; i++) {
        if (runs(draft)) {
          return Optional.of(draft);
        }
        draft = draft.smaller();
      }
      return Optional.empty();
    }

    private boolean runs(Draft draft) {
      Site site =
          Sites.parse(
              draft.text("Trial", ImportedFile.written(drawing)),
              drawing.resolveSibling("trial.site"));
      for (Diagnostic diagnostic : site.diagnostics()) {
        if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
          // The lines of a draft are not those of the site that is written.
          fault = diagnostic.message().replaceAll(" \\(lines? \\d[^)]*\\)", "");
          return false;
        }
      }
      try {
        Status status = Solver.solve(site.problem().orElseThrow(), TRIAL).status();
        if (status == Status.OPTIMAL || status == Status.FEASIBLE) {
          return true;
        }
        fault = "No layout was found in which everything has room.";
      } catch (IllegalArgumentException tooLarge) {
        fault = String.valueOf(tooLarge.getMessage());
      }
      return false;
    }
  }
}
