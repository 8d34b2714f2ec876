package org.laydown.dsl.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;

/** Sites from text, and every layout of a small one. */
public final class Fixtures {
  private Fixtures() {}

  public static Site site(String text) {
    return Sites.parse(text, Path.of("test.site"));
  }

  public static Problem problem(String text) {
    Site site = site(text);
    assertThat(site.problem()).as("%s", site.diagnostics()).isPresent();
    return site.problem().orElseThrow();
  }

  public static List<Diagnostic> errors(Site site) {
    return site.diagnostics().stream()
        .filter(d -> d.severity() == Diagnostic.Severity.ERROR)
        .toList();
  }

  /** The text that a place covers. */
  public static String marked(String text, Source source) {
    return text.substring(source.offset(), source.offset() + source.length());
  }

  /** The layout with each facility at the location of this index. */
  public static Layout layout(Problem problem, int... locations) {
    List<Location> all = ((Space.Locations) problem.space()).all();
    return new Layout(Arrays.stream(locations).<Placement>mapToObj(all::get).toList());
  }

  /** Every layout. On a grid, those that overlap are among them. */
  public static void forEachLayout(Problem problem, Consumer<Layout> visit) {
    List<List<Placement>> choices = new ArrayList<>();
    for (int facility = 0; facility < problem.facilities().size(); facility++) {
      choices.add(placements(problem, facility));
    }
    extend(choices, new ArrayList<>(), visit);
  }

  private static List<Placement> placements(Problem problem, int facility) {
    if (!(problem.space() instanceof Space.Grid grid)) {
      return List.copyOf(((Space.Locations) problem.space()).all());
    }
    for (Term term : problem.terms()) {
      if (term instanceof Term.Unary unary
          && unary.cost() instanceof UnaryCost.Fixed fixed
          && fixed.facility() == facility) {
        return List.of(fixed.placement());
      }
    }
    Size size = Objects.requireNonNull(problem.facilities().get(facility).size());
    Set<Placement> all = new LinkedHashSet<>();
    for (double x = 0; x < grid.width(); x += grid.cell()) {
      for (double y = 0; y < grid.height(); y += grid.cell()) {
        all.add(new Footprint(x, y, size.width(), size.height()));
        if (size.rotatable()) {
          all.add(new Footprint(x, y, size.height(), size.width()));
        }
      }
    }
    return List.copyOf(all);
  }

  private static void extend(
      List<List<Placement>> choices, List<Placement> sofar, Consumer<Layout> visit) {
    if (sofar.size() == choices.size()) {
      visit.accept(new Layout(sofar));
      return;
    }
    for (Placement next : choices.get(sofar.size())) {
      if (next instanceof Footprint || !sofar.contains(next)) {
        sofar.add(next);
        extend(choices, sofar, visit);
        sofar.remove(sofar.size() - 1);
      }
    }
  }

  /** The least cost of a feasible layout, by enumeration. */
  public static OptionalDouble optimum(Problem problem) {
    double[] best = {Double.POSITIVE_INFINITY};
    forEachLayout(
        problem,
        layout -> {
          Score score = problem.score(layout);
          best[0] = score.feasible() ? Math.min(best[0], score.cost()) : best[0];
        });
    return Double.isFinite(best[0]) ? OptionalDouble.of(best[0]) : OptionalDouble.empty();
  }
}
