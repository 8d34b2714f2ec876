package org.laydown.report.web;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.laydown.report.content.Wording;
import org.laydown.report.drawing.Colour;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.PlaneGeometry;
import org.laydown.report.drawing.Style;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Point;

/** Renders a drawing as SVG in its light colours, with a group for each layer. */
public final class Svg {
  static final String PROLOG = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
  static final String NAMESPACE = "http://www.w3.org/2000/svg";

  /** The length of a shorter text is not estimated well enough to hold it to that. */
  private static final int SHORTEST_FITTED = 6;

  /** Nor is that of other scripts. */
  private static final Pattern LATIN = Pattern.compile("[ -ÿ≤≥…]*");

  private final Drawing drawing;
  private final Markup out;

  private Svg(Drawing drawing, Markup out) {
    this.drawing = drawing;
    this.out = out;
  }

  /** A file's text. */
  public static String document(Drawing drawing) {
    Markup out = new Markup().raw(PROLOG);
    append(drawing, out);
    return out.toString();
  }

  static void append(Drawing drawing, Markup out) {
    Svg svg = new Svg(drawing, out);
    svg.write(
        "width",
        svg.length(drawing.bounds().width()),
        "height",
        svg.length(drawing.bounds().height()));
  }

  /** Appends a drawing with attributes that say where it goes and how large it is. */
  static void place(Drawing drawing, Markup out, String... placing) {
    new Svg(drawing, out).write(placing);
  }

  private void write(String... placing) {
    String width = length(drawing.bounds().width());
    String height = length(drawing.bounds().height());
    List<String> attributes = new ArrayList<>();
    Collections.addAll(attributes, "xmlns", NAMESPACE, "viewBox", "0 0 " + width + " " + height);
    Collections.addAll(attributes, placing);
    Collections.addAll(attributes, "role", "img", "aria-label", drawing.title());
    Collections.addAll(
        attributes, "font-family", "Helvetica, Arial, 'Liberation Sans', sans-serif");
    Collections.addAll(attributes, "stroke-linecap", "round", "stroke-linejoin", "round");
    Collections.addAll(attributes, "fill-rule", "evenodd");
    out.open("svg", attributes.toArray(String[]::new));
    out.empty("rect", "width", width, "height", height, "fill", colour(Palette.PAPER)).line();
    Map<Layer, List<Graphic>> layers = new LinkedHashMap<>();
    drawing
        .graphics()
        .forEach(s -> layers.computeIfAbsent(s.layer(), layer -> new ArrayList<>()).add(s));
    layers.forEach(
        (layer, graphics) -> {
          out.open("g", "class", "layer-" + Wording.word(layer)).line();
          graphics.forEach(this::graphic);
          out.close("g").line();
        });
    out.close("svg").line();
  }

  private void graphic(Graphic graphic) {
    List<String> attributes = new ArrayList<>();
    String tag = geometry(graphic.figure(), attributes);
    paint(graphic.style(), attributes);
    if (graphic.shownWith() != graphic.layer()) {
      Collections.addAll(attributes, "class", "layer-" + Wording.word(graphic.shownWith()));
    }
    if (graphic.tooltip().isEmpty()) {
      Collections.addAll(attributes, "pointer-events", "none");
    }
    out.open(tag, attributes.toArray(String[]::new));
    if (graphic.figure() instanceof Figure.Text text) {
      out.text(text.text());
    } else if (!graphic.tooltip().isEmpty()) {
      out.element("title", graphic.tooltip());
    }
    out.close(tag).line();
  }

  /** Adds a figure's attributes and returns its element's name. */
  private String geometry(Figure figure, List<String> attributes) {
    if (figure instanceof Figure.Polygon polygon) {
      String rings =
          polygon.rings().stream().map(ring -> path(ring) + "Z").collect(Collectors.joining());
      Collections.addAll(attributes, "d", rings);
      return "path";
    } else if (figure instanceof Figure.Line line) {
      Collections.addAll(attributes, "d", path(line.points()));
      return "path";
    } else if (figure instanceof Figure.Strokes strokes) {
      Collections.addAll(
          attributes,
          "d",
          strokes.lines().stream()
              .map(line -> path(PlaneGeometry.points(line)))
              .collect(Collectors.joining("\n")));
      return "path";
    } else if (figure instanceof Figure.Circle circle) {
      Point centre = circle.centre();
      Collections.addAll(
          attributes, "cx", x(centre), "cy", y(centre), "r", length(circle.radius()));
      return "circle";
    }
    Figure.Text text = (Figure.Text) figure;
    Point base = text.baseline();
    Collections.addAll(attributes, "x", x(base), "y", y(base), "font-size", length(text.size()));
    Collections.addAll(attributes, "text-anchor", Wording.word(text.anchor()));
    if (text.text().length() >= SHORTEST_FITTED && LATIN.matcher(text.text()).matches()) {
      // Where Arial is missing, a wider font would run out of the room that was kept for it.
      Collections.addAll(
          attributes, "textLength", length(text.length()), "lengthAdjust", "spacingAndGlyphs");
    }
    if (text.bold()) {
      Collections.addAll(attributes, "font-weight", "bold");
    }
    if (text.angle() != 0) {
      Collections.addAll(
          attributes,
          "transform",
          "rotate(" + Numbers.rounded(-text.angle(), 3) + " " + x(base) + " " + y(base) + ")");
    }
    return "text";
  }

  private void paint(Style style, List<String> attributes) {
    Collections.addAll(attributes, "fill", colour(style.fill()));
    if (style.stroke() != null) {
      Collections.addAll(
          attributes, "stroke", colour(style.stroke()), "stroke-width", length(style.width()));
    }
    if (style.dash() > 0) {
      Collections.addAll(attributes, "stroke-dasharray", length(style.dash()));
    }
    if (style.opacity() < 1) {
      Collections.addAll(attributes, "opacity", Numbers.rounded(style.opacity(), 2));
    }
  }

  private String path(List<Point> points) {
    return points.stream()
        .map(point -> x(point) + " " + y(point))
        .collect(Collectors.joining("L", "M", ""));
  }

  private String x(Point point) {
    return length(point.x() - drawing.bounds().x());
  }

  private String y(Point point) {
    return length(drawing.bounds().top() - point.y());
  }

  private String length(double units) {
    return Numbers.rounded(units / drawing.pixel(), 2);
  }

  private static String colour(@Nullable Colour colour) {
    return colour == null ? "none" : String.format(Locale.ROOT, "#%06x", colour.light());
  }
}
