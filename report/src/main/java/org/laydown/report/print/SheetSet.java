package org.laydown.report.print;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.laydown.report.content.Wording;
import org.laydown.report.drawing.Box;
import org.laydown.report.explain.Schedule;
import org.laydown.report.plan.Draft;
import org.laydown.report.plan.Medium;
import org.laydown.report.plan.PhasePlans;
import org.laydown.report.plan.Plan;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Score;

/** Sheets of one site that share a paper and a scale, and show the same piece of ground. */
public final class SheetSet {
  /** Most offices print A4, so A3 must show the plan this much larger. */
  private static final double A3_WORTH = 1.12;

  /** A small site is not blown up to more than this many times its usual size. */
  private static final double MOST_ENLARGED = 1.5;

  /** Labels and the key take other room at another scale, so a choice may need correcting. */
  private static final int MOST_CORRECTIONS = 5;

  /** One sheet to be: its title block, and how to draw it. */
  private record Order(TitleBlock title, Drafts draft) {}

  private final String site;
  private final double usualPixel;
  private final LocalDate date = LocalDate.now(ZoneId.systemDefault());
  private final List<Order> orders = new ArrayList<>();

  private SheetSet(String site, double usualPixel) {
    this.site = site;
    this.usualPixel = usualPixel;
  }

  /** A sheet for each layout of a site without phases, by what its title block calls it. */
  public static SheetSet of(String site, Plan plan, Map<String, Layout> layouts) {
    SheetSet set = new SheetSet(site, plan.pixel());
    layouts.forEach(
        (name, layout) ->
            set.add(
                "Drawing",
                name,
                plan.problem().score(layout),
                (pixel, medium) -> plan.draft(layout, pixel, medium)));
    return set;
  }

  /** A sheet for each phase. */
  public static SheetSet of(String site, PhasePlans plans, Schedule schedule) {
    SheetSet set = new SheetSet(site, plans.plan(0).pixel());
    for (Schedule.Period period : schedule.periods()) {
      int index = period.phase().index();
      set.add(
          "Phase " + (index + 1) + " of " + schedule.periods().size(),
          period.phase().name(),
          period.inTotal().score(),
          (pixel, medium) -> plans.draft(schedule.layout(), index, pixel, medium));
    }
    return set;
  }

  private void add(String heading, String subject, Score score, Drafts draft) {
    String status =
        score.feasible() ? "Meets every constraint" : "Breaks " + Wording.constraints(score);
    orders.add(new Order(new TitleBlock(site, heading, subject, status, date), draft));
  }

  /**
   * Chooses the paper and the scale, and draws the sheets.
   *
   * @param wholePage whether each frame reaches down the whole page, or only as far as needed
   */
  public List<Sheet> draw(boolean wholePage) {
    SheetFormat format = choose(drafts(usualPixel), wholePage);
    List<Draft> drafts = drafts(format.pixel());
    for (int round = 0; round < MOST_CORRECTIONS; round++) {
      SheetFormat needed = SheetFormat.fitting(format.paper(), drafts, format.pixel());
      if (needed.pixel() <= format.pixel() * (1 + 1e-6)) {
        break;
      }
      format = SheetFormat.fitting(format.paper(), drafts, 1.05 * format.pixel());
      drafts = drafts(format.pixel());
    }
    Box shown = SheetFormat.around(drafts);
    List<Sheet> sheets = new ArrayList<>();
    for (int i = 0; i < orders.size(); i++) {
      Order order = orders.get(i);
      Optional<Parts> parts =
          drafts.get(i).legible() ? Optional.empty() : Parts.of(format, order.draft());
      sheets.add(
          parts.isPresent()
              ? parts.get().sheet(shown, order.title(), wholePage)
              : format.frame(drafts.get(i), shown, order.title(), wholePage));
    }
    return sheets;
  }

  /** The first paper on which the plan comes nearest to the size at which its labels fit. */
  private SheetFormat choose(List<Draft> drafts, boolean wholePage) {
    Box site = SheetFormat.around(drafts);
    // A whole page is best filled by a paper that lies as the site does. A shorter frame reads best
    // upright.
    boolean onItsSide = wholePage && site.width() > site.height();
    Comparator<Paper> preferred =
        Comparator.comparing(paper -> (paper.width() > paper.height()) != onItsSide);
    return Collections.min(
        Arrays.stream(Paper.values())
            .sorted(preferred)
            .map(paper -> SheetFormat.fitting(paper, drafts, usualPixel / MOST_ENLARGED))
            .toList(),
        Comparator.comparingDouble(
            format ->
                Math.max(usualPixel, format.pixel())
                    * (format.paper().size().equals("A3") ? A3_WORTH : 1)));
  }

  private List<Draft> drafts(double pixel) {
    return orders.stream().map(order -> order.draft().at(pixel, Medium.PAPER)).toList();
  }
}
