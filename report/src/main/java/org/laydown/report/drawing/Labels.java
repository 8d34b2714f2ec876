package org.laydown.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.laydown.report.drawing.Figure.Anchor;
import org.laydown.report.drawing.Figure.Text;
import org.laydown.report.notation.PlainText;
import org.laydown.solver.api.Point;
import org.laydown.solver.text.DisplayWidth;

/**
 * Places labels so that none covers another: inside the thing named if there is room, or else
 * beside it. On a turned grid, labels follow its axes and are never upside down.
 */
public final class Labels {
  private static final double[] SIZES = {13, 12, 11, 10, 9, 8};
  private static final double LEADING = 1.15;
  private static final double PADDING = 2;
  private static final double OUTSIDE_SIZE = 10;
  private static final int MOST_LINES = 3;
  private static final int LONGEST_OUTSIDE = 24;
  private static final double DIMENSION_SIZE = 9;
  private static final int RING = 10;
  private static final int MOST_RINGS = 14;

  private final Sketch sketch;
  private final List<Predicate<Box>> things = new ArrayList<>();
  private final List<Box> texts = new ArrayList<>();

  /** The direction along the sketch's axes, in degrees, that comes nearest to level on the page. */
  private final double level;

  /** The direction across that one in which a text is not upside down on the page. */
  private final double steep;

  public Labels(Sketch sketch) {
    this.sketch = sketch;
    level = PlaneGeometry.level(sketch.frame());
    steep = level + (sketch.frame().angle() + level > 1e-6 ? -90 : 90);
  }

  /** Keeps labels of other things off a box. */
  public void avoid(Box thing) {
    things.add(thing::overlaps);
  }

  /** Keeps labels of other things off a polygon. */
  public void avoid(Figure.Polygon thing) {
    things.add(TrueShapes.meets(thing));
  }

  /** Writes a text in a box, as large as fits between two sizes in pixels, if it fits at all. */
  public boolean inside(Box box, String text, double largest, double smallest, Colour colour) {
    boolean bold = colour.equals(Palette.INK);
    Box room = box.grown(-sketch.px(PADDING));
    for (double angle : new double[] {level, steep}) {
      for (double pixels : SIZES) {
        if (pixels <= largest
            && pixels >= smallest
            && write(block(room, text, sketch.px(pixels), bold, angle), colour)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Writes a text on a plate at the nearest free spot around a marker, with a line to it if that is
   * not close.
   */
  public void near(Box marker, String text, Colour colour) {
    avoid(marker);
    plate(marker, text, colour, 11, 0, MOST_RINGS, Layer.LABELS);
  }

  /**
   * Writes a text on a plate with a leader into a box, if there is room within so many pixels.
   *
   * @param unnamed boxes that the leader must not cross, since they still need a label
   */
  public boolean withLeader(Box box, String text, Colour colour, int pixels, List<Box> unnamed) {
    int before = texts.size();
    texts.addAll(unnamed);
    boolean written =
        plate(box, cut(text), colour, OUTSIDE_SIZE, 1, 1 + pixels / RING, Layer.LABELS);
    texts.subList(before, before + unnamed.size()).clear();
    return written;
  }

  /** Writes a dimension's figure on its line or near it, if there is room. */
  public boolean dimension(Figure.Line line, String text) {
    for (double part : new double[] {0.5, 0.35, 0.65, 0.2, 0.8}) {
      Point at = PlaneGeometry.between(line.points().get(0), line.points().get(1), part);
      Text label = new Text(text, at, sketch.px(DIMENSION_SIZE), Anchor.MIDDLE, true, level);
      boolean linePeepsOut = PlaneGeometry.length(line.points()) > 1.5 * label.length();
      if (linePeepsOut && plate(label, Palette.INK, Layer.DIMENSIONS).isPresent()) {
        return true;
      }
    }
    return plate(
        Box.around(line.bounds().centre(), 0, 0),
        text,
        Palette.INK,
        DIMENSION_SIZE,
        1,
        6,
        Layer.DIMENSIONS);
  }

  /** Writes a text in a box at whatever size fits, even over other labels. */
  public void squeezed(Box box, String text, Colour colour) {
    double angle = along(box, level) >= along(box, steep) ? level : steep;
    double size = Math.min(along(box, angle + 90), along(box, angle) / Typeface.length(text, true));
    Text label =
        new Text(text, box.centre(), Math.min(sketch.px(8), size), Anchor.MIDDLE, true, angle);
    texts.add(label.bounds());
    sketch.add(Layer.LABELS, label, Style.filled(colour));
  }

  /** A first ring of 1 keeps the plate clear of the marker, and leads to a dot in its middle. */
  private boolean plate(
      Box marker,
      String text,
      Colour colour,
      double pixels,
      int firstRing,
      int rings,
      Layer layer) {
    for (int ring = firstRing; ring < rings; ring++) {
      Box around = marker.grown(sketch.px(3 + RING * ring - 5 * firstRing));
      for (Text label : around(around, text, true, sketch.px(pixels))) {
        // A dimension's leader starts on its line, wherever that runs.
        boolean hindered = firstRing > 0 && layer == Layer.LABELS && !leaderIsClear(marker, label);
        Box plate = hindered ? null : plate(label, colour, layer).orElse(null);
        if (plate == null) {
          continue;
        }
        if (ring > 0) {
          Point start = firstRing > 0 ? marker.centre() : marker.exitTowards(label.at());
          sketch.add(
              layer,
              new Figure.Line(List.of(start, plate.exitTowards(start))),
              sketch.line(colour, 0.8));
          texts.add(Box.of(List.of(start, plate.exitTowards(start))).grown(sketch.px(0.5)));
          if (firstRing > 0) {
            sketch.add(layer, new Figure.Circle(start, sketch.px(1.5)), Style.filled(colour));
          }
        }
        return true;
      }
    }
    return false;
  }

  /** Whether the way from the middle of a box to a label crosses no other label or leader. */
  private boolean leaderIsClear(Box marker, Text label) {
    return clear(texts, Box.of(List.of(marker.centre(), label.at())).grown(sketch.px(0.5)));
  }

  /** Writes a text on a plate and returns that, unless it would cover something. */
  private Optional<Box> plate(Text label, Colour colour, Layer layer) {
    // The reader's font may run wider than the estimate.
    Box plate = label.bounds().grown(sketch.px(PADDING) + 0.02 * label.length());
    if (!clear(texts, plate) || things.stream().anyMatch(thing -> thing.test(plate))) {
      return Optional.empty();
    }
    texts.add(plate);
    sketch.add(layer, Figure.Polygon.of(plate), sketch.line(colour, 0.6).on(Palette.PAPER));
    sketch.add(layer, label, Style.filled(colour));
    return Optional.of(plate);
  }

  private static String cut(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_OUTSIDE
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_OUTSIDE - 1)) + "…";
  }

  /** Writes a text next to a box, if one of its sides is free. */
  public boolean beside(Box box, String text, Colour colour) {
    return around(box, cut(text), colour.equals(Palette.INK), sketch.px(OUTSIDE_SIZE)).stream()
        // Two names that touch read as one.
        .filter(label -> clear(texts, label.bounds().grown(sketch.px(PADDING))))
        .anyMatch(label -> inTheOpen(label, colour));
  }

  /** A text below, above, after and before a box. */
  private List<Text> around(Box box, String text, boolean bold, double size) {
    double ahead = along(box, level) / 2 + 0.4 * size;
    double aside = along(box, steep) / 2 + 0.8 * size;
    Point[] spots = {
      PlaneGeometry.offset(box.centre(), level, 0, -aside),
          PlaneGeometry.offset(box.centre(), level, 0, aside),
      PlaneGeometry.offset(box.centre(), level, ahead, 0),
          PlaneGeometry.offset(box.centre(), level, -ahead, 0)
    };
    Anchor[] anchors = {Anchor.MIDDLE, Anchor.MIDDLE, Anchor.START, Anchor.END};
    return IntStream.range(0, spots.length)
        .mapToObj(side -> new Text(text, spots[side], size, anchors[side], bold, level))
        .toList();
  }

  /**
   * A name along a box's lower edge, as small as it must be to fit. It is for CAD, which can zoom.
   */
  public Text smallPrint(Box box, String name) {
    double depth = along(box, steep);
    double size =
        Math.min(
            sketch.px(5), Math.min(depth / 5, along(box, level) / (DisplayWidth.of(name) + 1)));
    Point at = PlaneGeometry.offset(box.centre(), level, 0, 0.8 * size - depth / 2);
    return new Text(name, at, size, Anchor.MIDDLE, false, level).toDrawing(sketch.frame());
  }

  /** Writes a location's name small in its box's upper left corner, or else just above it. */
  public void corner(Box box, String text) {
    Text inner = tag(text, box.x() + sketch.px(3), box.top() - sketch.px(6.5));
    boolean fits = inner.length() + sketch.px(6) <= box.width() && box.height() >= sketch.px(13);
    if (!fits || !write(List.of(inner), Palette.MUTED)) {
      inTheOpen(tag(text, box.x(), box.top() + sketch.px(5.5)), Palette.MUTED);
    }
  }

  private Text tag(String text, double x, double y) {
    return new Text(text, new Point(x, y), sketch.px(8), Anchor.START, false, level);
  }

  /** Writes a zone's name at the first free spot inside it, from the upper left, if any. */
  public boolean within(Figure.Polygon area, String text, Colour colour) {
    Box box = area.bounds();
    int steps = 12;
    for (double angle : new double[] {level, steep}) {
      Box own = new Text(text, box.centre(), sketch.px(11), Anchor.MIDDLE, false, angle).bounds();
      double slackX = box.width() - own.width();
      double slackY = box.height() - own.height();
      for (int spot = 0; spot < steps * steps && slackX > 0 && slackY > 0; spot++) {
        int row = spot / steps;
        double x = box.x() + own.width() / 2 + inset(slackX, spot % steps / (steps - 1.0));
        double y = box.top() - own.height() / 2 - inset(slackY, row / (steps - 1.0));
        Text label = new Text(text, new Point(x, y), sketch.px(11), Anchor.MIDDLE, false, angle);
        if (label.bounds().corners().stream().allMatch(corner -> area.contains(corner, 0))
            && inTheOpen(label, colour)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Writes a text where it is, unless it would cover something. */
  public boolean inTheOpen(Text text, Colour colour) {
    Box room = text.bounds();
    return things.stream().noneMatch(thing -> thing.test(room)) && write(List.of(text), colour);
  }

  private double inset(double slack, double fraction) {
    double edge = Math.min(slack / 2, sketch.px(6));
    return edge + (slack - 2 * edge) * fraction;
  }

  private boolean write(List<Text> lines, Colour colour) {
    for (Text line : lines) {
      if (!clear(texts, line.bounds())) {
        return false;
      }
    }
    for (Text line : lines) {
      texts.add(line.bounds());
      sketch.add(Layer.LABELS, line, Style.filled(colour));
    }
    return !lines.isEmpty();
  }

  private static boolean clear(List<Box> taken, Box box) {
    for (Box other : taken) {
      if (other.overlaps(box)) {
        return false;
      }
    }
    return true;
  }

  /** The text's lines, centred in the room; none if they do not fit. */
  private static List<Text> block(Box room, String text, double size, boolean bold, double angle) {
    double length = along(room, angle) / size;
    double depth = along(room, angle + 90) / size;
    List<String> lines = depth < 1 ? List.of() : wrap(text, length, bold);
    if (lines.size() > MOST_LINES || (lines.size() - 1) * LEADING + 1 > depth) {
      return List.of();
    }
    List<Text> block = new ArrayList<>();
    Point centre = room.centre();
    for (int i = 0; i < lines.size(); i++) {
      double shift = (i - (lines.size() - 1) / 2.0) * LEADING * size;
      Point at = PlaneGeometry.offset(centre, angle, 0, -shift);
      block.add(new Text(lines.get(i), at, size, Anchor.MIDDLE, bold, angle));
    }
    return block;
  }

  /** A box's length in the direction of one of its sides. */
  private static double along(Box box, double angle) {
    return angle % 180 == 0 ? box.width() : box.height();
  }

  /** Breaks at blanks; no lines if a word is too long. */
  private static List<String> wrap(String text, double length, boolean bold) {
    List<String> lines = new ArrayList<>();
    for (String word : PlainText.of(text).strip().split(" ", -1)) {
      int last = lines.size() - 1;
      if (Typeface.length(word, bold) > length || lines.size() > MOST_LINES) {
        return List.of();
      } else if (last >= 0 && Typeface.length(lines.get(last) + " " + word, bold) <= length) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }
}
