package org.laydown.ui.plan;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Colour;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Palette;
import org.laydown.report.notation.Numbers;
import org.laydown.report.plan.Plan;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.ui.canvas.Overlay;
import org.laydown.ui.canvas.Painter;
import org.laydown.ui.canvas.Viewport;
import org.laydown.ui.space.SiteSpace;
import org.laydown.ui.space.Spots;

/**
 * What one facility would cost at each spot, all others staying where they are. A spot counts as
 * breaking a constraint if it breaks more than the facility's best spot does.
 */
final class HeatMap {

  /** Price tags on locations narrower than this many pixels would hide the plan. */
  private static final int NARROWEST_TAGGED = 24;

  private static final double HARD_NOISE = 1e-9;
  private static final int OPEN_ALPHA = 235;
  private static final int BREAKING_ALPHA = 70;
  private static final int KEY_STEPS = 24;
  private static final int KEY_GAP = 8;
  private static final int KEY_LINE = 10;

  /** Walks and access routes make a spot dear to price, so a grid is first sampled at this many. */
  private static final int FIRST_SPOTS = 400;

  private static final int MOST_SPOTS = 60_000;
  private static final int REFINEMENT = 6;

  /** A map that takes no more seconds than this is worth waiting for. */
  private static final double PROMPT = 0.6;

  /** A map that would take more seconds than this is not made. */
  private static final double TOO_SLOW = 6;

  private final Plan plan;
  private final Function<Placement, Mover.Price> prices;
  private final Placement shape;
  private final int most;
  private final double seconds;
  private final Spots spots;
  private final List<Mover.Price> changes;
  private final double leastHard;
  private final DoubleSummaryStatistics costs;

  /** The prices of the spots that the drag has passed. For the UI thread. */
  private final Map<Placement, Mover.Price> passed = new HashMap<>();

  private HeatMap(Plan plan, Function<Placement, Mover.Price> prices, Placement shape, int most) {
    this.plan = plan;
    this.prices = prices;
    this.shape = shape;
    this.most = most;
    long start = System.nanoTime();
    spots = SiteSpace.of(plan.problem()).spots(plan, shape, most);
    changes = spots.all().stream().map(prices).toList();
    seconds = (System.nanoTime() - start) / 1e9;
    leastHard = Math.min(0, changes.stream().mapToDouble(Mover.Price::hard).min().orElse(0));
    costs =
        changes.stream()
            .filter(change -> spots.breachesFaint() || !breaks(change))
            .mapToDouble(Mover.Price::cost)
            .summaryStatistics();
  }

  /**
   * Prices as many spots as can be priced promptly. On a grid, {@code shape} says which way the
   * facility is turned.
   */
  static HeatMap first(Plan plan, Mover mover, Placement shape) {
    HeatMap map = new HeatMap(plan, mover.prices(), shape, FIRST_SPOTS);
    while (map.worthRefining() && map.seconds * REFINEMENT <= PROMPT) {
      map = map.finer();
    }
    return map;
  }

  /** Whether this is a sample, and a finer one would not take too long. */
  boolean worthRefining() {
    return spots.sampled() && most < MOST_SPOTS && seconds * REFINEMENT <= TOO_SLOW;
  }

  /** The same map with more spots, which may take long. */
  HeatMap finer() {
    return new HeatMap(plan, prices, shape, Math.min(MOST_SPOTS, most * REFINEMENT));
  }

  private boolean breaks(Mover.Price change) {
    return change.hard() > leastHard + HARD_NOISE;
  }

  private Colour colour(double cost) {
    return Palette.heat((cost - costs.getMin()) / (costs.getMax() - costs.getMin()));
  }

  /** The layer below which the shading lies. */
  Layer above() {
    return spots.above();
  }

  /** Shades the spots. */
  void shade(Painter painter, double pixel) {
    spots.shade(
        new Spots.Shading() {
          @Override
          public void box(Box box, int spot) {
            Mover.Price change = changes.get(spot);
            painter.paint(Overlay.outline(Figure.Polygon.of(box), Palette.MUTED, 2 * pixel));
            painter.paint(Overlay.fill(box, Palette.PAPER, 1));
            painter.paint(
                breaks(change)
                    ? Overlay.fill(box, Palette.BROKEN, 0.16)
                    : Overlay.fill(box, colour(change.cost()), painter.dark() ? 0.5 : 0.9));
          }

          @Override
          public void raster(Box box, int columns) {
            painter.paint(picture(columns, painter.dark()), box, plan.problem().frame());
          }
        });
  }

  private ImageData picture(int columns, boolean dark) {
    ImageData picture =
        new ImageData(
            columns, changes.size() / columns, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    picture.alphaData = new byte[changes.size()];
    for (int i = 0; i < changes.size(); i++) {
      Mover.Price change = changes.get(i);
      picture.setPixel(i % columns, i / columns, colour(change.cost()).rgb(dark));
      picture.alphaData[i] = (byte) (breaks(change) ? BREAKING_ALPHA : OPEN_ALPHA);
    }
    return picture;
  }

  /** Each location's price, where there is room, and the key to the colours. */
  List<Graphic> labels(Viewport view) {
    List<Graphic> labels = new ArrayList<>();
    for (int i = 0; i < changes.size() && spots.tagged(); i++) {
      Box box = plan.box(spots.all().get(i));
      if (box.width() >= NARROWEST_TAGGED * view.pixel() && !breaks(changes.get(i))) {
        Point under = under(box, view.pixel());
        labels.addAll(Overlay.tag(price(changes.get(i).cost()), under, Palette.INK, view.pixel()));
      }
    }
    if (costs.getCount() > 0) {
      key(labels, view);
    }
    return labels;
  }

  /** In the canvas's upper left corner: the lowest price, the colours, and the highest price. */
  private void key(List<Graphic> labels, Viewport view) {
    double x = keyTag(labels, view, KEY_GAP, price(costs.getMin()), Palette.INK);
    for (int i = 0; i < KEY_STEPS; i++) {
      Box patch = Box.around(view.at(x + 4 * i + 2, KEY_LINE), 5 * view.pixel(), 10 * view.pixel());
      labels.add(Overlay.fill(patch, Palette.heat(i / (KEY_STEPS - 1.0)), 1));
    }
    x = keyTag(labels, view, x + 4 * KEY_STEPS + KEY_GAP, price(costs.getMax()), Palette.INK);
    if (changes.stream().anyMatch(this::breaks)) {
      String look = spots.breachesFaint() ? "Faint" : "Red";
      keyTag(labels, view, x, look + ": breaks a constraint", Palette.MUTED);
    }
  }

  /** Adds a tag that begins at the canvas's x, and returns the x after it. */
  private static double keyTag(
      List<Graphic> labels, Viewport view, double x, String text, Colour ink) {
    double width = Overlay.tag(text, new Point(0, 0), ink, 1).get(0).figure().bounds().width();
    labels.addAll(Overlay.tag(text, view.at(x + width / 2, KEY_LINE), ink, view.pixel()));
    return x + width + KEY_GAP;
  }

  /** The price of one spot, as a tag under a box. */
  List<Graphic> tag(Placement spot, Box box, double pixel) {
    Mover.Price change = passed.computeIfAbsent(spot, prices);
    String text =
        price(change.cost()) + parts(change) + (breaks(change) ? ", breaks a constraint" : "");

    return Overlay.tag(
        text, under(box, pixel), breaks(change) ? Palette.BROKEN : Palette.SELECTED, pixel);
  }

  /** On a phased site, what standing there costs and what the moves that it causes or saves do. */
  private static String parts(Mover.Price change) {
    return change.moving() == 0
        ? ""
        : " = "
            + price(change.cost() - change.moving())
            + " there, "
            + price(change.moving())
            + " in moves";
  }

  private static Point under(Box box, double pixel) {
    return new Point(box.centre().x(), box.y() - 7 * pixel);
  }

  private static String price(double cost) {
    return Numbers.signed(Numbers.clean(cost, Math.max(1e6, Math.abs(cost))));
  }
}
