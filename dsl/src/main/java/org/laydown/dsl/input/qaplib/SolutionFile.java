package org.laydown.dsl.input.qaplib;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.input.text.TextFile;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Space;

/**
 * A QAPLIB {@code .sln} file: n, the cost, and each facility's location, counted from 1 or from 0.
 * Some files hold the inverse, each location's facility; the stated cost tells which.
 *
 * @param warning present if neither reading gives the stated cost
 */
public record SolutionFile(Layout layout, Optional<String> warning) {
  /** Reads a layout of a problem. */
  public static SolutionFile read(Path file, Problem problem) throws BadFileException {
    return parse(TextFile.read(file).text(), file, problem);
  }

  /** Reads a layout of a problem from its text. The file is the place of errors. */
  public static SolutionFile parse(String text, Path file, Problem problem)
      throws BadFileException {
    if (!(problem.space() instanceof Space.Locations space)) {
      throw new BadFileException(
          file, "A .sln file names locations, and this site has a grid. Give a result's JSON.");
    }
    List<Location> locations = space.all();
    int n = problem.facilities().size();
    Numbers numbers = new Numbers(text, file, true);
    int count = numbers.remaining();
    if (count == 0) {
      throw new BadFileException(
          file, 1, 1, "The file is empty. A QAPLIB solution holds n, the cost and n locations.");
    }
    if (numbers.next() != n) {
      throw numbers.fault(
          ("The solution is for " + numbers.written() + " facilities, and the site has " + n)
              + ". Check that the two files belong together.");
    }
    if (count != n + 2) {
      throw numbers.fault(
          ("The cost and " + n + " locations should follow, but " + (count - 1) + " numbers do.")
              + " Check that the file is complete.");
    }
    double stated = numbers.next();
    int[] places = places(numbers, n, locations.size());
    Layout direct = layout(places, locations);
    double cost = problem.score(direct).cost();
    if (same(cost, stated)) {
      return new SolutionFile(direct, Optional.empty());
    }
    if (n == locations.size()) {
      int[] inverse = new int[n];
      for (int f = 0; f < n; f++) {
        inverse[places[f]] = f;
      }
      Layout inverted = layout(inverse, locations);
      if (same(problem.score(inverted).cost(), stated)) {
        return new SolutionFile(inverted, Optional.empty());
      }
    }
    return new SolutionFile(
        direct,
        Optional.of(
            ("The file states the cost " + text(stated) + ", but its layout costs " + text(cost))
                + ". It was read as each facility's location; check that it is for this site."));
  }

  /** The locations' indices, counted from 0. */
  private static int[] places(Numbers numbers, int n, int locations) throws BadFileException {
    int[] places = new int[n];
    boolean[] taken = new boolean[locations + 1];
    for (int f = 0; f < n; f++) {
      double place = numbers.next();
      if (place < 0 || place > locations || place != Math.rint(place)) {
        throw numbers.fault(
            "There is no location " + numbers.written() + ". Give 1 to " + locations + ".");
      }
      places[f] = (int) place;
      if (taken[places[f]]) {
        throw numbers.fault(
            "Location " + numbers.written() + " is given twice. Give each facility its own.");
      }
      taken[places[f]] = true;
      if (taken[0] && taken[locations]) {
        throw numbers.fault(
            "The file has both location 0 and location " + locations + ". Count from 1.");
      }
    }
    return taken[0] ? places : Arrays.stream(places).map(place -> place - 1).toArray();
  }

  private static Layout layout(int[] places, List<Location> locations) {
    List<Placement> placements = new ArrayList<>();
    for (int place : places) {
      placements.add(locations.get(place));
    }
    return new Layout(placements);
  }

  private static boolean same(double cost, double stated) {
    return Math.abs(cost - stated) <= 1e-6 + 1e-12 * Math.abs(stated);
  }

  private static String text(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
