package org.laydown.report.print;

import java.util.ArrayList;
import java.util.List;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Legend;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.Sketch;
import org.laydown.report.drawing.Typeface;
import org.laydown.report.plan.Draft;
import org.laydown.solver.api.Point;

/**
 * A paper and the scale of a plan on it.
 *
 * @param pixel the length of a pixel in the site's units
 * @param scale as the title block gives it
 */
record SheetFormat(Paper paper, double pixel, String scale) {
  /** Between the frame and what it holds, in pixels. */
  private static final double PADDING = 14;

  private static final double KEY_ROW = 14;
  private static final double KEY_SIZE = 10;
  private static final double WIDEST_KEY = 220;

  /** The parts of the paper's height that the key, and all that is below the plan, may take. */
  private static final double KEY_SHARE = 0.2;

  private static final double FOOT_SHARE = 0.6;

  /**
   * The largest round scale at which the drafts fit a paper, with a pixel of at least this length.
   */
  static SheetFormat fitting(Paper paper, List<Draft> drafts, double leastPixel) {
    Box site = around(drafts);
    double foot = drafts.stream().mapToDouble(draft -> foot(paper, draft)).max().orElseThrow();
    double down = paper.down() - Math.min(foot, FOOT_SHARE * paper.down()) - PADDING;
    double pixel =
        Math.max(leastPixel, Math.max(site.width() / inside(paper), site.height() / down));
    return of(paper, pixel, drafts.get(0));
  }

  /** The largest round scale for a draft with a pixel of at least this length. */
  static SheetFormat of(Paper paper, double pixel, Draft draft) {
    if (!draft.toScale()) {
      return new SheetFormat(paper, pixel, "Not to scale");
    }
    DrawingScale scale = DrawingScale.atLeast(pixel / paper.pixel() * (1 - 1e-9), draft.unit());
    return new SheetFormat(
        paper, scale.units() * paper.pixel(), scale.text() + " at " + paper.size());
  }

  /** The most ground that a sheet with this draft's legend shows, with its corner at the origin. */
  Box window(Draft draft) {
    return new Box(
        0, 0, pixel * inside(paper), pixel * (paper.down() - foot(paper, draft) - PADDING));
  }

  /** Around all that the drafts show. */
  static Box around(List<Draft> drafts) {
    return drafts.stream().map(draft -> draft.page().covered()).reduce(Box::union).orElseThrow();
  }

  /**
   * Frames a draft that was drawn for this format.
   *
   * @param site what the frame must hold
   * @param wholePage whether the frame reaches down the whole page, or only as far as needed
   */
  Sheet frame(Draft draft, Box site, TitleBlock title, boolean wholePage) {
    Sketch page = draft.page();
    double height =
        wholePage
            ? Math.max(site.height(), page.px(paper.down() - foot(paper, draft) - PADDING))
            : site.height();
    Box window = Box.around(site.centre(), page.px(inside(paper)), height);
    page.cover(window);
    drawNotes(paper, draft, page, window);
    // The frame's line lies within the margins.
    double side = page.px(PADDING - 1);
    double bottom = page.covered().y() - page.px(PADDING + TitleBlock.HEIGHT - 1);
    Box frame =
        new Box(window.x() - side, bottom, window.width() + 2 * side, window.top() + side - bottom);
    title.draw(
        page,
        new Box(frame.x(), bottom, frame.width(), page.px(TitleBlock.HEIGHT)),
        scale,
        draft.toScale());
    page.add(Layer.LEGEND, Figure.Polygon.of(frame), page.line(Palette.INK, 1.2));
    return new Sheet(
        paper,
        draft.finish().within(frame.grown(page.px(1))),
        keyFits(paper, draft) ? List.of() : keyPages(draft.key()));
  }

  /** A key on as many pages of its own as it needs. */
  List<Drawing> keyPages(List<String> key) {
    int most = keyColumns(paper, key) * (int) (paper.down() / KEY_ROW - 6);
    List<Drawing> pages = new ArrayList<>();
    for (int first = 0; first < key.size(); first += most) {
      Box top = new Box(0, 0, inside(paper), 0);
      Sketch sketch = new Sketch(top, 1);
      sketch.write(Layer.LEGEND, "Key", new Point(0, 0), 15, true, top.width());
      drawKey(paper, key.subList(first, Math.min(key.size(), first + most)), sketch, top);
      pages.add(sketch.finish("Key", false));
    }
    return pages;
  }

  /** The height of all that is below the plan, in pixels. */
  private static double foot(Paper paper, Draft draft) {
    Box top = new Box(0, 0, draft.page().px(inside(paper)), 0);
    Sketch trial = new Sketch(top, draft.page().px(1));
    drawNotes(paper, draft, trial, top);
    return trial.covered().height() / trial.px(1) + PADDING + TitleBlock.HEIGHT;
  }

  private static void drawNotes(Paper paper, Draft draft, Sketch on, Box above) {
    draft.drawNotes(on, above);
    if (keyFits(paper, draft)) {
      drawKey(paper, draft.key(), on, above);
    } else {
      new Legend(on).caption(above.x(), "The key to the numbers follows this sheet.");
    }
  }

  private static void drawKey(Paper paper, List<String> key, Sketch on, Box above) {
    double top = on.covered().y() - on.px(KEY_ROW + 2);
    int columns = keyColumns(paper, key);
    int rows = (key.size() + columns - 1) / columns;
    double width = inside(paper) / columns;
    for (int entry = 0; entry < key.size(); entry++) {
      int column = entry / rows;
      Point start =
          new Point(above.x() + on.px(column * width), top - on.px(entry % rows * KEY_ROW));
      on.write(Layer.LEGEND, key.get(entry), start, KEY_SIZE, false, width - KEY_SIZE);
    }
  }

  private static boolean keyFits(Paper paper, Draft draft) {
    return KEY_ROW * draft.key().size() / keyColumns(paper, draft.key())
        <= KEY_SHARE * paper.down();
  }

  private static int keyColumns(Paper paper, List<String> key) {
    double longest =
        key.stream().mapToDouble(entry -> Typeface.length(entry, false)).max().orElse(0);
    return (int) (inside(paper) / Math.min(WIDEST_KEY, KEY_SIZE * (longest + 2)));
  }

  private static double inside(Paper paper) {
    return paper.across() - 2 * PADDING;
  }
}
