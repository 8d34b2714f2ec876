package org.laydown.dsl.semantics.survey;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.drawings.Layer;
import org.laydown.dsl.input.drawings.LayerException;
import org.laydown.dsl.input.drawings.SurveyDrawing;
import org.laydown.dsl.input.drawings.shapes.LengthUnit;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.phases.SitePhase;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.ast.DrawingStatement;
import org.laydown.dsl.syntax.ast.LayerName;
import org.laydown.dsl.syntax.ast.Text;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Survey;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;

/**
 * The drawings that a text names, in the site's unit. A fault is reported where it is first met.
 */
public final class Drawings {
  /** A drawing that could be read, and the statement that names it. */
  private record Loaded(DrawingStatement statement, SurveyDrawing drawing) {}

  /** One step of reading a layer. */
  @FunctionalInterface
  public interface LayerReading<T> {
    T from(Layer layer) throws LayerException;
  }

  private final ParsedSite parsed;
  private final Issues issues;
  private final Path site;
  private final SitePhase phase;
  private final List<DrawingStatement> named = new ArrayList<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private @Nullable SiteUnit unit;
  private @Nullable List<Loaded> loaded;
  private @Nullable Envelope plot;

  /**
   * @param site the site's own file, beside which drawings are found
   */
  public Drawings(ParsedSite parsed, Issues issues, Path site, SitePhase phase) {
    this.phase = phase;
    this.parsed = parsed;
    this.issues = issues;
    this.site = site;
  }

  /** Sets the site's unit, unless an earlier statement has. */
  public void setUnit(SiteUnit given) {
    unit = unit == null ? given : unit;
  }

  public void add(DrawingStatement statement) {
    named.add(statement);
  }

  public SiteUnit unit() {
    return unit == null ? SiteUnit.M : unit;
  }

  /** The unit for reports; empty where nothing in the text tells it. */
  public String unitSymbol() {
    return unitNamed() || parsed.writesUnits() ? unit().symbol() : "";
  }

  /** Whether a "unit" or a drawing settles the unit of the positions. */
  public boolean unitNamed() {
    return unit != null || !named.isEmpty();
  }

  /** The files that are named, whether or not they exist. */
  public List<Path> files() {
    loaded();
    return List.copyOf(files);
  }

  private List<Loaded> loaded() {
    if (loaded == null) {
      List<Loaded> all = new ArrayList<>();
      for (DrawingStatement statement : named) {
        load(statement).ifPresent(all::add);
      }
      loaded = all;
    }
    return loaded;
  }

  private Optional<Loaded> load(DrawingStatement statement) {
    Text written = statement.getPath();
    try {
      Path file =
          site.toAbsolutePath().resolveSibling(written.getText().replace('\\', '/')).normalize();
      files.add(file);
      double scale = statement.getUnit() == null ? 1 : SiteUnit.of(statement.getUnit()).in(unit());
      SurveyDrawing drawing = SurveyDrawing.read(file, scale, unit().metres());
      note(written, drawing.warnings());
      if (statement.getUnit() != null && drawing.projection().isPresent()) {
        issues.add(
            Code.OTHER_UNIT,
            statement.getUnit(),
            "This drawing is in longitude and latitude, so \"in\" has no effect. Remove it.");
      }
      return Optional.of(new Loaded(statement, drawing));
    } catch (BadFileException e) {
      issues.add(Code.DRAWING_FILE, written, about(written.getText(), e));
    } catch (InvalidPathException e) {
      issues.add(
          Code.DRAWING_FILE,
          written,
          "This is no name of a file. Give the drawing's path from the site's folder.");
    }
    return Optional.empty();
  }

  private static String about(String file, BadFileException fault) {
    return Words.shortened(file)
        + (fault.line() > 0 ? ", line " + fault.line() : "")
        + ": "
        + fault.getMessage();
  }

  private void note(EObject where, List<String> sentences) {
    if (!sentences.isEmpty()) {
      issues.add(Code.DRAWING_NOTE, where, String.join(" ", sentences));
    }
  }

  /** The layers of all drawings that hold anything. */
  public List<Layer> layers() {
    return loaded().stream().flatMap(one -> one.drawing.layers().stream()).toList();
  }

  /** The outlines of a layer, or one of them. The user is told what on it makes no outline. */
  public <T> Optional<T> outlines(LayerName name, LayerReading<T> reading) {
    return read(
        name,
        layer -> {
          T result = reading.from(layer);
          note(name.getLayer(), layer.outlineWarnings());
          return result;
        });
  }

  /** The lines of a layer. */
  public Optional<List<LineString>> lines(LayerName name) {
    return read(
        name,
        layer -> {
          note(name.getLayer(), layer.unread().stream().toList());
          return layer.requireLines();
        });
  }

  private <T> Optional<T> read(LayerName name, LayerReading<T> reading) {
    Text written = name.getLayer();
    if (named.isEmpty()) {
      issues.add(
          Code.DRAWING_FILE,
          name,
          "There is no drawing to take this layer from. Name one: drawing \"survey.dxf\"");
    }
    if (named.isEmpty() || loaded().size() < named.size()) {
      return Optional.empty();
    }
    try {
      return Optional.of(reading.from(layer(written)));
    } catch (LayerException e) {
      Issues.Draft draft = issues.add(Code.DRAWING_FILE, written, e.getMessage());
      e.suggestion()
          .ifPresent(
              meant ->
                  draft.fix(new Fix.Replace(List.of(parsed.span(written)), Names.quote(meant))));
      return Optional.empty();
    }
  }

  /** The layer of the first drawing that has anything on it. */
  private Layer layer(Text written) throws LayerException {
    List<Loaded> having =
        loaded().stream()
            .filter(one -> one.drawing.findLayer(written.getText()).isPresent())
            .toList();
    if (having.isEmpty()) {
      throw SurveyDrawing.unknownLayer(
          written.getText(), loaded().stream().map(Loaded::drawing).toList());
    }
    List<Loaded> filled =
        having.stream()
            .filter(
                one -> one.drawing.findLayer(written.getText()).filter(Layer::isEmpty).isEmpty())
            .toList();
    Loaded chosen = (filled.isEmpty() ? having : filled).get(0);
    if (filled.size() > 1) {
      issues.add(
          Code.DRAWING_NOTE,
          written.eContainer(),
          ("Several drawings have this layer, and it is taken from "
                  + Words.shortened(chosen.statement.getPath().getText()))
              + ", which is named first. For another's, put that first or rename the layer.");
    }
    return chosen.drawing.layer(written.getText());
  }

  /** Notes the boundary that was taken from a layer, by whose size a user can tell the unit. */
  public void notePlot(Envelope bounds) {
    plot = bounds;
  }

  /** Warns of each drawing without "in" whose header names another unit than the site's. */
  public void checkUnits() {
    for (Loaded one : loaded()) {
      LengthUnit header = one.drawing.headerUnit().orElse(null);
      if (header == null
          || one.statement.getUnit() != null
          || Math.abs(header.metres() / unit().metres() - 1) < 1e-4) {
        continue;
      }
      boolean ownPlot =
          plot != null && one.drawing.extents().intersects(plot) && loaded().size() == 1;
      Envelope size = ownPlot ? Objects.requireNonNull(plot) : one.drawing.extents();
      boolean known =
          Arrays.stream(SiteUnit.values()).anyMatch(other -> other.symbol().equals(header.name()));
      Text path = one.statement.getPath();
      Issues.Draft draft =
          issues.add(
              Code.OTHER_UNIT,
              one.statement,
              ("The header of "
                      + Words.shortened(path.getText())
                      + " says "
                      + header.name()
                      + ", but its coordinates are taken as ")
                  + (unit().symbol()
                      + ". So the "
                      + (ownPlot ? "plot" : "drawing")
                      + " measures "
                      + sides(size, 1)
                      + ", and by the header ")
                  + (sides(size, header.metres() / unit().metres()) + ". ")
                  + (known
                      ? "Write \"in " + header.name() + "\" if the header is right, and"
                      : "Scale it in CAD if the header is right, and write")
                  + (" \"in " + unit().symbol() + "\" if it is not."));
      for (String symbol :
          known ? List.of(header.name(), unit().symbol()) : List.of(unit().symbol())) {
        draft.fix(
            new Fix.Replace(
                List.of(parsed.span(path)), Names.quote(path.getText()) + " in " + symbol));
      }
    }
  }

  private String sides(Envelope size, double factor) {
    return Words.rounded(size.getWidth() * factor)
        + " x "
        + Words.rounded(size.getHeight() * factor)
        + " "
        + unit().symbol();
  }

  /** What lies under the plans. */
  public List<Survey> surveys() {
    return loaded().stream()
        .map(
            one ->
                phase.once(
                    one,
                    () ->
                        Survey.of(
                            one.statement.getPath().getText(),
                            one.drawing.strokes(),
                            one.drawing.scale(),
                            one.drawing.projection().orElse(""))))
        .toList();
  }
}
