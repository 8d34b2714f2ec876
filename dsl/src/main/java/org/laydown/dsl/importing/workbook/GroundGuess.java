package org.laydown.dsl.importing.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laydown.dsl.input.tables.InventoryRow;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Size;
import org.locationtech.jts.geom.Envelope;

/**
 * Somewhere for the facilities of a workbook that lists no locations: a plot on which they fit if
 * all have sizes, and else a block of equal locations.
 *
 * @param reason what was made up, for the planner to replace
 */
record GroundGuess(List<String> statements, String reason) {
  /** The plot's area over that of the facilities, at least. */
  private static final double SPACIOUS = 1.6;

  private static final int MOST_CELLS_ALONG = 150;
  private static final double USUAL_SPACING = 10;

  /**
   * @param count how many facilities there are, also where no table lists them
   */
  static GroundGuess of(List<InventoryRow> rows, int count) {
    return !rows.isEmpty() && rows.stream().allMatch(row -> row.size() != null)
        ? plot(rows)
        : block(rows, count);
  }

  /** The plot holds those with a place where they stand, and the others in rows above them. */
  private static GroundGuess plot(List<InventoryRow> rows) {
    Envelope plot = new Envelope();
    List<Size> loose = new ArrayList<>();
    List<Double> lengths = new ArrayList<>();
    double area = 0;
    for (InventoryRow row : rows) {
      Size size = Objects.requireNonNull(row.size());
      Point at = row.position();
      area += row.names().size() * size.width() * size.height();
      lengths.addAll(List.of(size.width(), size.height()));
      if (at == null) {
        row.names().forEach(name -> loose.add(size));
      } else {
        plot.expandToInclude(at.x(), at.y());
        plot.expandToInclude(at.x() + size.width(), at.y() + size.height());
        lengths.addAll(List.of(at.x(), at.y()));
      }
    }
    double widest =
        loose.stream().mapToDouble(size -> Math.max(size.width(), size.height())).max().orElse(0);
    double extent =
        Math.max(
            Math.max(Math.sqrt(1.5 * SPACIOUS * area), widest),
            Math.max(plot.getWidth(), plot.getHeight()));
    double cell = cell(lengths, extent);
    boolean nearOrigin =
        plot.isNull()
            || (Math.min(plot.getMinX(), plot.getMinY()) >= 0
                && Math.max(plot.getMinX(), plot.getMinY()) <= extent);
    double left = nearOrigin ? 0 : -up(-plot.getMinX(), cell);
    double bottom = nearOrigin ? 0 : -up(-plot.getMinY(), cell);
    double width =
        up(
            plot.isNull() ? extent : Math.max(plot.getMaxX() - left, loose.isEmpty() ? 0 : extent),
            cell);
    double taken = plot.isNull() ? 0 : up(plot.getMaxY() - bottom, cell);
    double height =
        loose.isEmpty()
            ? taken
            : Math.max(taken + shelves(loose, width, cell), up(SPACIOUS * area / width, cell));
    String size = Words.coordinate(width) + " x " + Words.coordinate(height);
    List<String> statements =
        nearOrigin
            ? List.of("grid " + size + " cell " + Words.coordinate(cell))
            : List.of(
                "grid cell " + Words.coordinate(cell),
                Stream.of(
                        new Point(left, bottom),
                        new Point(left + width, bottom),
                        new Point(left + width, bottom + height),
                        new Point(left, bottom + height))
                    .map(Words::point)
                    .collect(Collectors.joining(" ", "boundary ", "")));
    return new GroundGuess(
        statements,
        "The workbook has no plot or locations, so a plot of "
            + size
            + " stands in. Give it the true size.");
  }

  /** The coarsest round cell of which all lengths are multiples, unless that is very fine. */
  private static double cell(List<Double> lengths, double extent) {
    double power = Math.pow(10, Math.ceil(Math.log10(extent)));
    double cell = power;
    for (; ; power /= 10) {
      for (double step : new double[] {power, power / 2, power / 5}) {
        if (extent / step > MOST_CELLS_ALONG) {
          return cell;
        }
        cell = step;
        if (extent / step >= 10
            && lengths.stream()
                .allMatch(length -> Math.abs(up(length, step) - length) < 1e-9 * step)) {
          return step;
        }
      }
    }
  }

  /** How high the sizes reach in rows of this width, the highest first. */
  private static double shelves(List<Size> sizes, double width, double cell) {
    double height = 0;
    double used = width;
    for (Size size :
        sizes.stream().sorted(Comparator.comparingDouble(Size::height).reversed()).toList()) {
      used += up(size.width(), cell);
      if (used > width) {
        height += up(size.height(), cell);
        used = up(size.width(), cell);
      }
    }
    return height;
  }

  private static double up(double length, double cell) {
    return Math.ceil(length / cell - 1e-9) * cell;
  }

  /**
   * A location wherever a facility stands today, and for the others a block of them beside those.
   */
  private static GroundGuess block(List<InventoryRow> rows, int count) {
    Set<Point> places = new LinkedHashSet<>();
    rows.stream().map(InventoryRow::position).filter(Objects::nonNull).forEach(places::add);
    double mean =
        rows.stream()
            .map(InventoryRow::footprint)
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .average()
            .orElse(0);
    double spacing = mean > 0 ? Math.ceil(Math.sqrt(mean)) : USUAL_SPACING;
    int more = count - places.size();
    int across = (int) Math.ceil(Math.sqrt(more));
    double left = places.stream().mapToDouble(Point::x).min().orElse(0);
    double bottom = places.stream().mapToDouble(at -> at.y() + spacing).max().orElse(0);
    for (int i = 0; i < more; i++) {
      places.add(
          new Point(left + spacing * (i % across), bottom + spacing * Math.floorDiv(i, across)));
    }
    List<String> statements = new ArrayList<>();
    places.forEach(
        at -> statements.add("location L" + (statements.size() + 1) + " at " + Words.point(at)));
    return new GroundGuess(
        statements,
        more <= 0
            ? "The workbook lists no locations, so today's places were taken for them. Add the free ones."
            : "The workbook has neither locations nor a size for each facility, so a block of locations "
                + Words.number(spacing)
                + " apart stands in. Replace it by the true ones.");
  }
}
