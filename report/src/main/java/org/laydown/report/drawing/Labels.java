package org.laydown.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.laydown.report.drawing.Figure.Anchor;
import org.laydown.report.drawing.Figure.Text;
import org.laydown.report.notation.PlainText;
import org.laydown.solver.api.Point;

/**
 * Places labels so that none covers another: inside the thing named if there is room, or else
 * beside it. One that fits nowhere is left to the tooltip, and appears when the plan is enlarged.
 */
public final class Labels {
  private static final double[] SIZES = {13, 12, 11, 10, 9, 8};
  private static final double LEADING = 1.15;
  private static final double PADDING = 2;
  private static final double OUTSIDE_SIZE = 10;
  private static final int MOST_LINES = 3;
  private static final int LONGEST_OUTSIDE = 24;

  private final Sketch sketch;
  private final List<Box> things = new ArrayList<>();
  private final List<Box> texts = new ArrayList<>();

  public Labels(Sketch sketch) {
    this.sketch = sketch;
  }

  /** Keeps labels of other things off a box. */
  public void avoid(Box thing) {
    things.add(thing);
  }

  /** Writes a text in a box, as large as fits between two sizes in pixels, if it fits at all. */
  public boolean inside(Box box, String text, double largest, double smallest, Colour colour) {
    boolean bold = colour.equals(Palette.INK);
    Box room = box.grown(-sketch.px(PADDING));
    for (boolean vertical : new boolean[] {false, true}) {
      for (double pixels : SIZES) {
        if (pixels <= largest
            && pixels >= smallest
            && write(block(room, text, sketch.px(pixels), bold, vertical), colour)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Writes a text next to a box, if one of its sides is free. */
  public void beside(Box box, String text, Colour colour) {
    String cut =
        text.codePointCount(0, text.length()) <= LONGEST_OUTSIDE
            ? text
            : text.substring(0, text.offsetByCodePoints(0, LONGEST_OUTSIDE - 1)) + "…";
    double size = sketch.px(OUTSIDE_SIZE);
    Point centre = box.centre();
    Point[] spots = {
      new Point(centre.x(), box.y() - 0.8 * size),
      new Point(centre.x(), box.top() + 0.8 * size),
      new Point(box.right() + 0.4 * size, centre.y()),
      new Point(box.x() - 0.4 * size, centre.y())
    };
    Anchor[] anchors = {Anchor.MIDDLE, Anchor.MIDDLE, Anchor.START, Anchor.END};
    for (int side = 0; side < spots.length; side++) {
      boolean bold = colour.equals(Palette.INK);
      if (inTheOpen(new Text(cut, spots[side], size, anchors[side], bold, false), colour)) {
        return;
      }
    }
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
    return new Text(text, new Point(x, y), sketch.px(8), Anchor.START, false, false);
  }

  /** Writes a zone's name at the first free spot inside it, from the upper left. */
  public void within(Figure.Polygon area, String text, Colour colour) {
    Box box = area.bounds();
    int steps = 12;
    for (boolean vertical : new boolean[] {false, true}) {
      Box own =
          new Text(text, box.centre(), sketch.px(11), Anchor.MIDDLE, false, vertical).bounds();
      double slackX = box.width() - own.width();
      double slackY = box.height() - own.height();
      for (int spot = 0; spot < steps * steps && slackX > 0 && slackY > 0; spot++) {
        int row = spot / steps;
        double x = box.x() + own.width() / 2 + inset(slackX, spot % steps / (steps - 1.0));
        double y = box.top() - own.height() / 2 - inset(slackY, row / (steps - 1.0));
        Text label = new Text(text, new Point(x, y), sketch.px(11), Anchor.MIDDLE, false, vertical);
        if (label.bounds().corners().stream().allMatch(corner -> area.contains(corner, 0))
            && inTheOpen(label, colour)) {
          return;
        }
      }
    }
  }

  /** Writes a text where it is, unless it would cover something. */
  public boolean inTheOpen(Text text, Colour colour) {
    return clear(things, text.bounds()) && write(List.of(text), colour);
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
  private static List<Text> block(
      Box room, String text, double size, boolean bold, boolean vertical) {
    double length = (vertical ? room.height() : room.width()) / size;
    double depth = (vertical ? room.width() : room.height()) / size;
    List<String> lines = depth < 1 ? List.of() : wrap(text, length, bold);
    if (lines.size() > MOST_LINES || (lines.size() - 1) * LEADING + 1 > depth) {
      return List.of();
    }
    List<Text> block = new ArrayList<>();
    Point centre = room.centre();
    for (int i = 0; i < lines.size(); i++) {
      double shift = (i - (lines.size() - 1) / 2.0) * LEADING * size;
      Point at =
          vertical
              ? new Point(centre.x() + shift, centre.y())
              : new Point(centre.x(), centre.y() - shift);
      block.add(new Text(lines.get(i), at, size, Anchor.MIDDLE, bold, vertical));
    }
    return block;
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
