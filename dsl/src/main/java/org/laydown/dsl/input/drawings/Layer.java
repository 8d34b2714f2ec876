package org.laydown.dsl.input.drawings;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.drawings.outlines.Gap;
import org.laydown.dsl.input.drawings.outlines.Outlines;
import org.laydown.dsl.input.drawings.shapes.LayerContent;
import org.laydown.dsl.input.drawings.shapes.Pen;
import org.laydown.dsl.input.drawings.shapes.Shape.Kind;
import org.laydown.dsl.input.drawings.shapes.Text;
import org.laydown.dsl.input.drawings.shapes.TooIntricateException;
import org.laydown.dsl.wording.Words;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;

/**
 * One layer of a {@link SurveyDrawing}, in the site's unit. Its outlines and lines are worked out
 * when they are first asked for, and then shared, so callers must not change them.
 */
public final class Layer {
  /** One centimetre, and a hair for a gap of just that in survey coordinates. */
  private static final double CLOSING_METRES = 0.01 + 1e-8;

  private static final String SIMPLIFY = ". Copy what the site needs to a layer of its own.";

  private final LayerContent content;
  private final double scale;
  private final double tolerance;
  private final Wording wording;
  private final Supplier<Attempt<Outlines>> outlines = Suppliers.memoize(this::findOutlines);
  private final Supplier<Attempt<List<LineString>>> lines = Suppliers.memoize(this::traceLines);

  /** A result, which is empty if there is a sentence on why it could not be had. */
  private record Attempt<T>(T result, @Nullable String fault) {
    T orThrow() throws LayerException {
      if (fault != null) {
        throw new LayerException(fault);
      }
      return result;
    }
  }

  Layer(LayerContent content, double scale, double metresPerUnit, Wording wording) {
    this.content = content;
    this.scale = scale;
    this.tolerance = CLOSING_METRES / metresPerUnit;
    this.wording = wording;
  }

  /** The name as the file spells it. */
  public String name() {
    return content.name();
  }

  /** The name as a site's text can hold it, which finds this layer too. */
  public String typeableName() {
    return Wording.typeable(name());
  }

  /** How many lines, curves and areas are on it. This takes no time. */
  public int figureCount() {
    return content.figures().size();
  }

  /** Whether nothing at all is on it. This takes no time. */
  public boolean isEmpty() {
    return content.figures().isEmpty()
        && content.texts().isEmpty()
        && content.unread().isEmpty()
        && content.points() == 0;
  }

  /** Valid, anticlockwise polygons. None if the layer is too intricate, which a warning says. */
  public List<Polygon> outlines() {
    return outlines.get().result.polygons();
  }

  /** Every line, arc and curve as it was drawn, closed ones too, but not the edges of areas. */
  public List<LineString> lines() {
    return lines.get().result;
  }

  public List<Text> texts() {
    Pen pen = new Pen(scale, 0, 0);
    return content.texts().stream()
        .map(text -> new Text(text.text(), pen.scaled(text.x()), pen.scaled(text.y())))
        .toList();
  }

  /** Where open lines come near to closing, the narrowest gap first. */
  public List<Gap> gaps() {
    return outlines.get().result.gaps();
  }

  /** All outlines, of which there must be at least one. */
  public List<Polygon> requireOutlines() throws LayerException {
    if (outlines.get().orThrow().polygons().isEmpty()) {
      throw new LayerException(
          gaps().isEmpty()
              ? title() + " has no outline. It holds " + summary() + ". " + adviceForNone()
              : "The outline on layer "
                  + Wording.quoted(name())
                  + " does not close: there is "
                  + gapAndOthers(gaps().get(0))
                  + ". Join the lines in the drawing, to within 1 cm."
                  + unreadAfter());
    }
    return outlines();
  }

  /** All lines, of which there must be at least one. */
  public List<LineString> requireLines() throws LayerException {
    if (lines.get().orThrow().isEmpty()) {
      throw new LayerException(
          title()
              + " has no lines. It holds "
              + summary()
              + ". Name another layer, or draw centre lines on this one.");
    }
    return lines();
  }

  /** The only outline. */
  public Polygon onlyOutline() throws LayerException {
    List<Polygon> all = requireOutlines();
    if (all.size() > 1) {
      throw new LayerException(
          title()
              + " has "
              + Words.grouped(all.size())
              + " outlines, but one is needed: "
              + wording.outlines(all)
              + ". Add \"at\" and a point inside the one that you mean.");
    }
    return all.get(0);
  }

  /** The smallest outline round a point. */
  public Polygon outlineAt(double x, double y) throws LayerException {
    requireOutlines();
    Optional<Polygon> smallest = Picking.smallestRound(x, y, pickable());
    if (smallest.isPresent()) {
      return smallest.get();
    }
    String nearestGap =
        gaps().stream()
            .min(Comparator.comparingDouble(gap -> Math.hypot(gap.x() - x, gap.y() - y)))
            .map(gap -> ", or close the lines that have " + wording.gap(gap))
            .orElse("");
    throw new LayerException(
        "No outline on layer "
            + Wording.quoted(name())
            + " lies round "
            + wording.point(x, y)
            + ". It has "
            + Words.count(outlines().size(), "outline", "outlines")
            + ": "
            + wording.outlines(outlines())
            + ". Give a point inside"
            + nearestGap
            + "."
            + unreadAfter());
  }

  /** A point that picks one of its outlines, as a site's text takes it, if there is one. */
  public Optional<String> pointPicking(Polygon outline) {
    return wording.picking(outline, pickable());
  }

  private List<Polygon> pickable() {
    List<Polygon> all = new ArrayList<>(outlines());
    all.addAll(outlines.get().result.islands());
    return all;
  }

  /** What it holds, such as "3 outlines, 12 lines, 4 texts", or "nothing". Lines are open ones. */
  public String summary() {
    Attempt<Outlines> found = outlines.get();
    List<String> parts = new ArrayList<>();
    count(parts, outlines().size(), "outline", "outlines");
    count(parts, found.result.openLines(), "line", "lines");
    if (found.fault != null) {
      parts.add("too many lines to look for outlines");
    }
    count(parts, content.texts().size(), "text", "texts");
    count(parts, content.points(), "point", "points");
    long marks =
        content.figures().stream().filter(each -> each.shape().kind() == Kind.ANNOTATION).count();
    count(parts, marks, "annotation stroke", "annotation strokes");
    long unread = unreadCount() + found.result.empty();
    count(parts, unread, "unread entity", "unread entities");
    return parts.isEmpty() ? "nothing" : String.join(", ", parts);
  }

  /** A sentence on what could not be read, if anything. This takes no time. */
  public Optional<String> unread() {
    if (content.unread().isEmpty()) {
      return Optional.empty();
    }
    List<String> kinds = new ArrayList<>();
    content.unread().forEach((kind, count) -> kinds.add(Words.grouped(count) + " " + kind));
    return Optional.of(
        title()
            + " has "
            + Words.count(unreadCount(), "entity", "entities")
            + " that Laydown cannot read: "
            + Words.and(kinds)
            + ". Explode or redraw what the site needs as polylines.");
  }

  /** What a user of its outlines should know: what is unread, crosses itself or does not close. */
  public List<String> outlineWarnings() {
    Attempt<Outlines> attempt = outlines.get();
    Outlines found = attempt.result;
    List<String> warnings = new ArrayList<>(unread().stream().toList());
    if (attempt.fault != null) {
      warnings.add(attempt.fault);
    }
    if (found.empty() > 0) {
      warnings.add(
          title()
              + " has "
              + Words.count(found.empty(), "hatch or polygon", "hatches or polygons")
              + " no wider than 1 cm, which Laydown leaves out. Check the drawing's unit.");
    }
    if (!found.crossings().isEmpty()) {
      Coordinate start = found.crossings().get(0);
      warnings.add(
          "The outline from "
              + wording.point(start.x, start.y)
              + " on layer "
              + Wording.quoted(name())
              + " crosses itself, so each loop is an outline of its own. Redraw it if it is one.");
    }
    if (!found.gaps().isEmpty()) {
      warnings.add(
          title()
              + " has lines that do not close, and so are no outline: there is "
              + gapAndOthers(found.gaps().get(0))
              + ". If they are meant as one, join them to within 1 cm.");
    }
    return List.copyOf(warnings);
  }

  private String adviceForNone() {
    return unread().orElse("Name another layer, or draw a closed polyline on this one.");
  }

  private String unreadAfter() {
    return unread().map(sentence -> " " + sentence).orElse("");
  }

  private long unreadCount() {
    return content.unread().values().stream().mapToLong(Integer::longValue).sum();
  }

  private String gapAndOthers(Gap gap) {
    int others = gaps().size() - 1;
    return wording.gap(gap)
        + (others == 0 ? "" : ", and " + Words.count(others, "other gap", "other gaps"));
  }

  private String title() {
    return "Layer " + Wording.quoted(name());
  }

  private static void count(List<String> parts, long count, String one, String many) {
    if (count > 0) {
      parts.add(Words.count(count, one, many));
    }
  }

  private Attempt<Outlines> findOutlines() {
    try {
      return new Attempt<>(Outlines.of(content.figures(), scale, tolerance), null);
    } catch (TooIntricateException e) {
      return new Attempt<>(Outlines.NONE, tooIntricate(e));
    } catch (TopologyException e) {
      return new Attempt<>(
          Outlines.NONE, title() + " is too tangled to find its outlines" + SIMPLIFY);
    }
  }

  private Attempt<List<LineString>> traceLines() {
    try {
      return new Attempt<>(Outlines.lines(content.figures(), scale, tolerance), null);
    } catch (TooIntricateException e) {
      return new Attempt<>(List.of(), tooIntricate(e));
    }
  }

  private String tooIntricate(TooIntricateException limit) {
    return title() + " is too intricate to use: " + limit.getMessage() + SIMPLIFY;
  }
}
