package org.laydown.report.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.Sketch;
import org.laydown.report.drawing.Style;
import org.laydown.report.drawing.Subject;
import org.laydown.report.plan.Draft;
import org.laydown.report.plan.Medium;
import org.laydown.solver.api.Point;

/**
 * A plan that is too crowded for its key numbers to be read, cut into parts at a larger scale. The
 * sheet of the whole shows where each part lies. Ground without facilities gets no part.
 */
final class Parts {
  private static final int MOST_PARTS = 40;
  private static final int MOST_ENLARGEMENTS = 6;

  /** In pixels. A label that the edge of one part cuts is whole on the next. */
  private static final double OVERLAP = 80;

  private static final String KEY_FOLLOWS = "The key to the numbers follows the last part.";

  private final Drafts drafts;
  private final SheetFormat whole;
  private final SheetFormat format;
  private final Draft enlarged;
  private final Drawing plan;
  private final List<Box> windows;

  private Parts(Drafts drafts, SheetFormat whole, SheetFormat format) {
    this.drafts = drafts;
    this.whole = whole;
    this.format = format;
    enlarged = drafts.at(format.pixel(), Medium.PAPER);
    plan = enlarged.finish();
    windows = windows();
  }

  /**
   * The parts at the first scale at which all can be read, or else at the largest within reason.
   */
  static Optional<Parts> of(SheetFormat whole, Drafts drafts) {
    Parts best = null;
    Draft sample = drafts.at(whole.pixel(), Medium.INDEX);
    double pixel = whole.pixel();
    for (int round = 0;
        round < MOST_ENLARGEMENTS && (best == null || !best.enlarged.legible());
        round++) {
      // A round scale is at most two and a half times the one before it.
      SheetFormat format =
          SheetFormat.of(whole.paper(), pixel / (sample.toScale() ? 2.5 : 1.5), sample);
      pixel = format.pixel();
      Parts parts = new Parts(drafts, whole, format);
      if (parts.windows.size() > MOST_PARTS) {
        break;
      }
      best = parts;
    }
    return Optional.ofNullable(best);
  }

  /** The sheet of the whole, followed by the parts and the key. */
  Sheet sheet(Box site, TitleBlock title, boolean wholePage) {
    Draft index = drafts.at(whole.pixel(), Medium.INDEX);
    Sketch page = index.page();
    page.clip(Layer.LEGEND, site);
    List<Drawing> following = new ArrayList<>();
    for (Box window : windows) {
      following.add(part(window, title.part(following.size() + 1, windows.size())));
      page.add(
          Layer.LEGEND, Figure.Polygon.of(window), page.line(Palette.INK, 1.2).dashed(page.px(6)));
      Point centre = window.centre();
      page.add(
          Layer.LEGEND,
          new Figure.Circle(centre, page.px(14)),
          page.line(Palette.INK, 1.2).on(Palette.PAPER));
      page.add(
          Layer.LEGEND,
          new Figure.Text(
              Integer.toString(following.size()),
              centre,
              page.px(16),
              Figure.Anchor.MIDDLE,
              true,
              0),
          Style.filled(Palette.INK));
    }
    page.unclip(Layer.LEGEND);
    following.addAll(format.keyPages(enlarged.key()));
    Draft marked =
        index.around(page, "The numbered parts follow enlarged, and name every facility.");
    return new Sheet(
        whole.paper(), whole.frame(marked, site, title, wholePage).drawing(), following);
  }

  /** What reaches into a window is drawn whole, and then covered with paper outside it. */
  private Drawing part(Box window, TitleBlock title) {
    Drawing frame = format.frame(blank(window), window, title, false).drawing();
    List<Graphic> graphics = new ArrayList<>(plan.graphics());
    graphics.removeIf(graphic -> !graphic.figure().bounds().grown(format.pixel()).overlaps(window));
    Figure margins =
        new Figure.Polygon(
            List.of(frame.bounds().grown(format.pixel()).corners(), window.corners()));
    graphics.add(new Graphic(Layer.LEGEND, margins, Style.filled(Palette.PAPER), "", Subject.NONE));
    graphics.addAll(frame.graphics());
    return new Drawing(frame.title(), frame.bounds(), frame.pixel(), frame.toScale(), graphics);
  }

  private Draft blank(Box window) {
    return enlarged.around(
        new Sketch(window, format.pixel()), enlarged.key().isEmpty() ? "" : KEY_FOLLOWS);
  }

  /** Row by row from the top, those in which a label has its middle. */
  private List<Box> windows() {
    Box size = format.window(blank(new Box(0, 0, 0, 0)));
    double overlap = OVERLAP * format.pixel();
    List<Point> labels =
        plan.graphics().stream()
            .filter(
                graphic -> graphic.subject() instanceof Subject.OfFacility || isKeyNumber(graphic))
            .map(graphic -> graphic.figure().bounds().centre())
            .toList();
    Box all = Box.of(labels).grown(format.pixel());
    double across = size.width() - overlap;
    double down = size.height() - overlap;
    int columns = (int) Math.ceil(all.width() / across);
    int rows = (int) Math.ceil(all.height() / down);
    Box tiles = Box.around(all.centre(), columns * across, rows * down);
    return labels.stream()
        .map(
            at ->
                columns * (long) ((tiles.top() - at.y()) / down)
                    + (long) ((at.x() - tiles.x()) / across))
        .distinct()
        .sorted()
        .map(
            tile -> {
              long row = tile / columns;
              return new Box(
                      tiles.x() + (double) (tile % columns) * across,
                      tiles.top() - (double) (row + 1) * down,
                      across,
                      down)
                  .grown(overlap / 2);
            })
        .toList();
  }

  private static boolean isKeyNumber(Graphic graphic) {
    return graphic.layer() == Layer.LABELS
        && graphic.figure() instanceof Figure.Text text
        && text.text().startsWith("#");
  }
}
