package org.laydown.report.plan;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Legend;
import org.laydown.report.drawing.Sketch;
import org.laydown.solver.api.Point;

/**
 * A plan whose margins are still to be drawn, either close around it or as a printed sheet.
 *
 * @param page holds the plan itself
 * @param legend has collected what the plan needs explained
 * @param key what each key number stands for
 * @param legible whether every key number is large enough for paper
 * @param captions sentences to go below the legend
 * @param lists names to go below those, by heading
 * @param unit of lengths, or empty if it is not known
 */
public record Draft(
    String title,
    Sketch page,
    Legend legend,
    List<String> key,
    boolean legible,
    List<String> captions,
    Map<String, List<String>> lists,
    boolean toScale,
    String unit) {

  /** Draws the legend, the scale bar and the captions below all else, as wide as a box. */
  public void drawNotes(Sketch on, Box above) {
    Legend below = legend.on(on);
    drawWithoutLists(below, above);
    lists.forEach((heading, names) -> below.list(above.x(), above.width(), heading, names));
  }

  /** Draws them as low as can be, with all the lists in one line. */
  void drawNotesBelow(Box above) {
    Legend below = legend.close(page, above.width() / page.px(1));
    drawWithoutLists(below, above);
    below.listsInLine(above.x(), lists);
  }

  /** Draws them to the right of all else, in a column so many pixels wide. */
  void drawNotesBeside(double width) {
    Box top =
        new Box(
            page.covered().right() + page.px(12),
            page.covered().top() + page.px(8),
            page.px(width),
            0);
    Sketch column = new Sketch(top, page.px(1));
    Legend beside = legend.close(column, width);
    drawWithoutLists(beside, top);
    lists.forEach((heading, names) -> beside.list(top.x(), top.width(), heading, names));
    for (Graphic graphic : column.finish(title, toScale).graphics()) {
      page.add(graphic.layer(), graphic.figure(), graphic.style(), List.of(), graphic.subject());
    }
    // Each phase's plan then takes the same width, whatever its notes say.
    page.cover(new Box(top.x(), page.covered().top(), top.width(), 0));
  }

  private void drawWithoutLists(Legend below, Box above) {
    Point end = below.draw(above.x(), above.width());
    if (toScale) {
      below.scaleBar(end, above, unit);
    }
    captions.forEach(caption -> below.paragraph(above.x(), above.width(), caption));
  }

  /** The same legend and captions for another page, with no key and one more caption. */
  public Draft around(Sketch other, String caption) {
    List<String> all = Stream.concat(Stream.of(caption), captions.stream()).toList();
    return new Draft(title, other, legend, List.of(), true, all, lists, toScale, unit);
  }

  public Drawing finish() {
    return page.finish(title, toScale);
  }
}
