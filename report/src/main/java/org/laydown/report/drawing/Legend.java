package org.laydown.report.drawing;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Point;

/** The key below a drawing: rows of samples with their meanings, and the scale bar. */
public final class Legend {
  private static final double ROW = 20;
  private static final double CLOSE_ROW = 17;
  private static final double SAMPLE = 18;
  private static final double NARROWEST = 420;

  private record Entry(Style style, String text, boolean round, boolean plus, Subject subject) {}

  private final Sketch sketch;

  /** In pixels: the least width that it takes, and the height of a row. */
  private final double narrowest;

  private final double row;

  private final Set<Entry> entries = new LinkedHashSet<>();

  public Legend(Sketch sketch) {
    this(sketch, NARROWEST, ROW);
  }

  private Legend(Sketch sketch, double narrowest, double row) {
    this.sketch = sketch;
    this.narrowest = narrowest;
    this.row = row;
  }

  /** The same entries, to be drawn on another sketch. */
  public Legend on(Sketch other) {
    return copyTo(new Legend(other));
  }

  /** The same entries, to be drawn on another sketch in close rows so many pixels wide. */
  public Legend close(Sketch other, double width) {
    return copyTo(new Legend(other, width, CLOSE_ROW));
  }

  private Legend copyTo(Legend copy) {
    copy.entries.addAll(entries);
    return copy;
  }

  /** Explains a style, once: as a patch if it has a fill, or else as a line. */
  public void explain(Style style, String text) {
    entries.add(new Entry(style, text, false, false, Subject.NONE));
  }

  /** Explains a layer that readers can hide. It comes last, so that it then leaves no hole. */
  public void explain(Layer layer, Style style, String text) {
    entries.add(new Entry(style, text, false, false, new Subject.OfLayer(layer)));
  }

  /** Explains a round marker, once. */
  public void explainMarker(Style style, String text) {
    entries.add(new Entry(style, text, true, false, Subject.NONE));
  }

  /** Explains the badge that {@link Sketch#plus} draws in a colour, once. */
  public void explainPlus(Colour colour, String text) {
    entries.add(new Entry(Style.filled(colour), text, true, true, Subject.NONE));
  }

  /** Draws the entries below all that was drawn, and returns where the last row ends. */
  public Point draw(double left, double width) {
    double right = left + Math.max(width, sketch.px(narrowest));
    double x = left;
    double y = sketch.covered().y() - sketch.px(row);
    for (Entry entry :
        entries.stream()
            .sorted(Comparator.comparing(each -> each.subject() instanceof Subject.OfLayer))
            .toList()) {
      String text = Typeface.cut(entry.text(), false, (narrowest - SAMPLE - 6) / 12);
      double length = sketch.px(SAMPLE + 6 + 12 * Typeface.length(text, false));
      if (x > left && x + length > right) {
        x = left;
        y -= sketch.px(row);
      }
      Box patch = new Box(x, y - sketch.px(6), sketch.px(SAMPLE), sketch.px(12));
      Figure sample =
          entry.style().fill() == null
              ? Figure.Line.of(x, y, patch.right(), y)
              : Figure.Polygon.of(patch);
      if (entry.plus()) {
        sketch.plus(
            Layer.LEGEND, patch.centre(), Objects.requireNonNull(entry.style().fill()), List.of());
      } else {
        sketch.add(
            Layer.LEGEND,
            entry.round() ? new Figure.Circle(patch.centre(), sketch.px(4.5)) : sample,
            entry.style(),
            List.of(),
            entry.subject());
      }
      Figure words =
          new Figure.Text(
              text,
              new Point(patch.right() + sketch.px(6), y),
              sketch.px(12),
              Figure.Anchor.START,
              false,
              0);
      sketch.add(Layer.LEGEND, words, Style.filled(Palette.MUTED), List.of(), entry.subject());
      x += length + sketch.px(18);
    }
    return new Point(x, y);
  }

  /** Draws a bar of a round length at the site's right edge: in the last row, or else below it. */
  public void scaleBar(Point rowEnd, Box site, String unit) {
    double length = PlaneGeometry.roundStep(sketch.px(70));
    String text = (Numbers.text(length) + " " + unit).strip();
    double left = site.right() - length - sketch.px(10 + 12 * Typeface.length("0" + text, false));
    double y = left >= rowEnd.x() ? rowEnd.y() : rowEnd.y() - sketch.px(row);
    double x =
        sketch.note(Layer.LEGEND, "0", left, y, Figure.Anchor.START).bounds().right()
            + sketch.px(5);
    for (int half = 0; half < 2; half++) {
      Box part = new Box(x + half * length / 2, y - sketch.px(2.5), length / 2, sketch.px(5));
      Style style = sketch.line(Palette.MUTED, 1).on(half == 0 ? Palette.MUTED : Palette.PAPER);
      sketch.add(Layer.LEGEND, Figure.Polygon.of(part), style);
    }
    sketch.note(Layer.LEGEND, text, x + length + sketch.px(5), y, Figure.Anchor.START);
  }

  /** Draws an arrow that points up the page, beside the site's upper right corner. */
  public void northArrow(Box site) {
    Point tip = new Point(site.right() + sketch.px(18), site.top() - sketch.px(16));
    Point notch = new Point(tip.x(), tip.y() - sketch.px(24));
    for (int side : new int[] {-1, 1}) {
      Point barb = new Point(tip.x() + side * sketch.px(8), tip.y() - sketch.px(31));
      sketch.add(
          Layer.LEGEND,
          new Figure.Polygon(List.of(List.of(tip, barb, notch))),
          sketch.line(Palette.MUTED, 1).on(side < 0 ? Palette.MUTED : Palette.PAPER));
    }
    sketch.note(Layer.LEGEND, "N", tip.x(), tip.y() + sketch.px(9), Figure.Anchor.MIDDLE);
  }

  /** Writes a line below all that was drawn, unless it is empty. */
  public void caption(double left, String text) {
    if (!text.isEmpty()) {
      double y = sketch.covered().y() - sketch.px(row - 4);
      sketch.note(Layer.LEGEND, text, left, y, Figure.Anchor.START);
    }
  }

  /** Like {@link #caption}, in as many lines as a width calls for. */
  public void paragraph(double left, double width, String text) {
    double room = Math.max(width, sketch.px(narrowest)) / sketch.px(12);
    String line = "";
    for (String word : text.split(" ", -1)) {
      if (!line.isEmpty() && Typeface.length(line + " " + word, false) > room) {
        caption(left, line);
        line = "";
      }
      line = (line + " " + word).strip();
    }
    caption(left, line);
  }

  /** Writes a heading and as many names as fit one line, unless there are none. */
  public void list(double left, double width, String heading, List<String> names) {
    caption(left, listed(heading, names, Math.max(width, sketch.px(narrowest)) / sketch.px(12)));
  }

  /** Writes the lists that are not empty in one line, which they share equally. */
  public void listsInLine(double left, Map<String, List<String>> lists) {
    List<Map.Entry<String, List<String>>> shown =
        lists.entrySet().stream().filter(list -> !list.getValue().isEmpty()).toList();
    caption(
        left,
        shown.stream()
            .map(list -> listed(list.getKey(), list.getValue(), narrowest / 12 / shown.size() - 1))
            .collect(Collectors.joining(" · ")));
  }

  /** A heading and as many names as fit a length at font size 1. */
  private static String listed(String heading, List<String> names, double room) {
    String line = "";
    for (int shown = 1; shown <= names.size(); shown++) {
      String longer =
          heading
              + ": "
              + String.join(", ", names.subList(0, shown))
              + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
      if (shown > 1 && Typeface.length(longer, false) > room) {
        break;
      }
      line = longer;
    }
    return Typeface.cut(line, false, room);
  }
}
