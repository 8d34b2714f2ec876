package org.laydown.dsl.input.drawings;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.laydown.dsl.input.drawings.shapes.DrawingContent;
import org.laydown.dsl.input.drawings.shapes.DrawingLimits;
import org.laydown.dsl.input.drawings.shapes.Figure;
import org.laydown.dsl.input.drawings.shapes.LayerContent;
import org.laydown.dsl.input.drawings.shapes.LengthUnit;
import org.laydown.dsl.input.drawings.shapes.Pen;
import org.laydown.dsl.input.drawings.shapes.TooIntricateException;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.syntax.Spelling;
import org.laydown.dsl.wording.Words;
import org.locationtech.jts.geom.Envelope;

/**
 * A DXF or GeoJSON file as layers, with all geometry in the site's unit. It never changes, and any
 * thread may use it. Its arrays and geometries are shared, so callers must not change them.
 */
public final class SurveyDrawing {
  /** How far the chords of the underlay may lie from their curves. */
  private static final double SAGITTA_METRES = 0.005;

  /** The vertices that finer curves may add to the underlay. */
  private static final int SPARE_VERTICES = 2_000_000;

  private final DrawingContent content;
  private final double scale;
  private final double metresPerUnit;
  private final List<Layer> layers;
  private final Map<String, Layer> byName = new HashMap<>();
  private final Supplier<List<double[]>> strokes = Suppliers.memoize(this::traceShown);
  private final Supplier<Envelope> extents = Suppliers.memoize(this::measure);

  SurveyDrawing(DrawingContent content, double scale, double metresPerUnit) {
    this.content = content;
    this.scale = content.projection() == null ? scale : 1 / metresPerUnit;
    this.metresPerUnit = metresPerUnit;
    Wording wording = new Wording(metresPerUnit);
    List<Layer> used = new ArrayList<>();
    for (LayerContent each : content.layers()) {
      Layer layer = new Layer(each, this.scale, metresPerUnit, wording);
      byName.putIfAbsent(key(layer.name()), layer);
      if (!layer.isEmpty()) {
        used.add(layer);
      }
    }
    used.sort(Comparator.comparing(Layer::name, String.CASE_INSENSITIVE_ORDER));
    layers = List.copyOf(used);
  }

  /**
   * Reads a drawing, or gives the same object as last time if the file has not changed.
   *
   * @param scale the site's units in one of the drawing's; not used for longitude and latitude
   * @param metresPerUnit the metres in one of the site's units
   */
  public static SurveyDrawing read(Path file, double scale, double metresPerUnit)
      throws BadFileException {
    if (!(scale > 0 && metresPerUnit > 0 && Double.isFinite(scale * metresPerUnit))) {
      throw new IllegalArgumentException(
          "The scale " + scale + " and the unit " + metresPerUnit + " must be above 0.");
    }
    return DrawingCache.read(file, scale, metresPerUnit);
  }

  /**
   * What the drawing's coordinates were multiplied by: the scale that was asked for or, after a
   * {@link #projection}, the site's units in a metre.
   */
  public double scale() {
    return scale;
  }

  /** Whether the file is DXF, and not GeoJSON. */
  public boolean isDxf() {
    return content.dxf();
  }

  /** The unit that a DXF file's header names. It has no effect on the coordinates. */
  public Optional<LengthUnit> headerUnit() {
    return Optional.ofNullable(content.unit());
  }

  /** A sentence on how longitude and latitude became metres, if they did. */
  public Optional<String> projection() {
    return Optional.ofNullable(content.projection());
  }

  /** Sentences on the file as a whole, such as that its code page was guessed. */
  public List<String> warnings() {
    return List.copyOf(content.warnings());
  }

  /** A sentence for each layer with entities that could not be read. */
  public List<String> unread() {
    return layers.stream().flatMap(layer -> layer.unread().stream()).toList();
  }

  /** The bounds of the strokes, or of all layers if none is shown. A null envelope if empty. */
  public Envelope extents() {
    return extents.get().copy();
  }

  /** The layers that hold anything, in the order of their names. Hidden ones are among them. */
  public List<Layer> layers() {
    return layers;
  }

  /** The layer with this name, also if it is empty. In DXF, case does not matter. */
  public Optional<Layer> findLayer(String name) {
    return Optional.ofNullable(byName.get(key(name)));
  }

  /** The layer with this name, which must exist. */
  public Layer layer(String name) throws LayerException {
    Optional<Layer> layer = findLayer(name);
    if (layer.isEmpty()) {
      throw unknownLayer(name, List.of(this));
    }
    return layer.get();
  }

  /** The error for a layer that none of these drawings has. */
  public static LayerException unknownLayer(String name, List<SurveyDrawing> drawings) {
    List<String> names =
        drawings.stream()
            .flatMap(each -> each.layers.stream())
            .map(Layer::name)
            .distinct()
            .toList();
    String part = name.strip().toLowerCase(Locale.ROOT);
    Optional<String> meant =
        Spelling.closest(name, names)
            .or(
                () ->
                    names.stream()
                        .filter(each -> each.toLowerCase(Locale.ROOT).contains(part))
                        .filter(each -> part.length() > 2)
                        .min(Comparator.comparingInt(String::length)));
    boolean one = drawings.size() == 1;
    String existing =
        names.isEmpty()
            ? " Nothing is drawn in the model space. Check that it is the right file."
            : (names.size() == 1 ? " The only layer is " : " The layers are ")
                + Words.and(Lists.transform(names, Wording::quoted))
                + ".";
    return new LayerException(
        (one ? "The drawing has no layer " : "No drawing has a layer ")
            + Wording.quoted(name)
            + "."
            + meant.map(each -> " Did you mean " + Wording.quoted(each) + "?").orElse("")
            + existing,
        meant.orElse(null));
  }

  /** Polylines of x, y pairs for all that is drawn, but not on frozen or switched-off layers. */
  public List<double[]> strokes() {
    return strokes.get();
  }

  private String key(String name) {
    String typed = Wording.typeable(name).strip();
    return content.dxf() ? typed.toLowerCase(Locale.ROOT) : typed;
  }

  private List<double[]> traceShown() {
    return trace(content.shown());
  }

  /** Curves are traced finely if there are few enough, and else as coarsely as the limit counts. */
  private List<double[]> trace(List<Figure> figures) {
    long least = figures.stream().mapToLong(figure -> figure.shape().vertices()).sum();
    int most = (int) Math.min(DrawingLimits.VERTICES, least + SPARE_VERTICES);
    try {
      return trace(figures, new Pen(scale, SAGITTA_METRES / metresPerUnit, most));
    } catch (TooIntricateException e) {
      return trace(figures, new Pen(scale, Double.POSITIVE_INFINITY, Integer.MAX_VALUE));
    }
  }

  private static List<double[]> trace(List<Figure> figures, Pen pen) {
    return figures.stream()
        .flatMap(figure -> figure.trace(pen, 1).stream())
        .filter(stroke -> stroke.length >= 4)
        .toList();
  }

  private Envelope measure() {
    List<double[]> all =
        strokes().isEmpty()
            ? trace(content.layers().stream().flatMap(each -> each.figures().stream()).toList())
            : strokes();
    Envelope bounds = new Envelope();
    for (double[] stroke : all) {
      for (int i = 0; i < stroke.length; i += 2) {
        bounds.expandToInclude(stroke[i], stroke[i + 1]);
      }
    }
    return bounds;
  }
}
