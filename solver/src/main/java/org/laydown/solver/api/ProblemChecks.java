package org.laydown.solver.api;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.laydown.solver.location.tables.Occupancy;
import org.laydown.solver.score.PhasePart;

/** Refuses problems and layouts whose parts do not fit together. */
final class ProblemChecks {
  private ProblemChecks() {}

  static void problem(Problem problem, Map<Integer, Placement> current) {
    if (problem.phases().isPresent()) {
      whole(problem);
      return;
    }
    List<Facility> facilities = problem.facilities();
    unique("facilities", facilities.stream().map(Facility::name).toList());
    unique("soft terms", problem.terms().stream().filter(t -> !t.hard()).map(Term::name).toList());
    if (problem.space() instanceof Space.Locations locations) {
      unique("locations", locations.all().stream().map(Location::name).toList());
      unique(
          "locations that hold several",
          problem.terms().stream()
              .flatMap(term -> Occupancy.of(term).stream())
              .map(shared -> shared.location().name())
              .toList());
      if (facilities.size() > locations.all().stream().mapToLong(problem::holds).sum()) {
        throw refusal(
            "There are %s facilities and only %s locations. Add locations.",
            facilities.size(), locations.all().size());
      }
    } else {
      for (Facility facility : facilities) {
        if (facility.size() == null) {
          throw refusal("%s has no size. On a grid, give each facility one.", facility.name());
        }
      }
    }
    problem.terms().forEach(term -> term(problem, term));
    problem.tradeoff().ifPresent(tradeoff -> tradeoff(problem, tradeoff));
    placements(problem, current);
    problem.layoutNames().forEach(name -> placements(problem, problem.placements(name)));
  }

  private static void tradeoff(Problem problem, Tradeoff tradeoff) {
    List<String> soft = problem.terms().stream().filter(t -> !t.hard()).map(Term::name).toList();
    for (String name : tradeoff.terms()) {
      if (!soft.contains(name)) {
        throw refusal(
            "\"%s\" trades \"%s\", which is no soft term. Choose among %s.",
            tradeoff.name(), name, soft);
      }
    }
  }

  private static void whole(Problem problem) {
    for (Term term : problem.terms()) {
      if (PhasePart.of(term).isEmpty()) {
        throw refusal("\"%s\" belongs to no phase. Add it to the phases' problems.", term.name());
      }
    }
  }

  static void phase(List<Phase> earlier, String name, double lasting, Problem problem) {
    if (!(lasting > 0) || Double.isInfinite(lasting)) {
      throw refusal("Phase %s lasts %s. Give a number above 0.", name, lasting);
    }
    if (problem.phases().isPresent()) {
      throw refusal("Phase %s has phases of its own. Add those one by one.", name);
    }
    if (earlier.stream().anyMatch(phase -> phase.name().equals(name))) {
      throw refusal("Two phases are named \"%s\". Rename one.", name);
    }
    if (!earlier.isEmpty() && !samePlaces(earlier.get(0).problem(), problem)) {
      throw refusal(
          "Phases %s and %s have different locations or grids. Give all phases the same.",
          earlier.get(0).name(), name);
    }
  }

  private static boolean samePlaces(Problem one, Problem other) {
    if (one.space() instanceof Space.Grid a && other.space() instanceof Space.Grid b) {
      return a.width() == b.width()
          && a.height() == b.height()
          && a.cell() == b.cell()
          && one.frame().equals(other.frame());
    }
    return one.space().equals(other.space())
        && (!(one.space() instanceof Space.Locations locations)
            || locations.all().stream().allMatch(at -> one.holds(at) == other.holds(at)));
  }

  static void layout(Problem problem, Layout layout) {
    int count = layout.placements().size();
    if (count != problem.facilities().size()) {
      throw refusal(
          "The layout has %s placements for %s facilities. Give one for each.",
          count, problem.facilities().size());
    }
    if (problem.phases().isPresent()) {
      problem.phases().get().all().forEach(phase -> layout(phase.problem(), phase.layout(layout)));
      return;
    }
    Map<Integer, Placement> placements = new HashMap<>();
    for (int f = 0; f < count; f++) {
      placements.put(f, layout.of(f));
    }
    placements(problem, placements);
  }

  private static void placements(Problem problem, Map<Integer, Placement> placements) {
    Map<Integer, String> holders = new HashMap<>();
    placements.forEach(
        (facility, placement) -> {
          placement(problem, facility, placement);
          String name = problem.facilities().get(facility).name();
          if (placement instanceof Location location && problem.holds(location) == 1) {
            String holder = holders.put(location.index(), name);
            if (holder != null) {
              throw refusal(
                  "%s and %s both stand at location %s. Move one.", holder, name, location.name());
            }
          }
        });
  }

  private static void placement(Problem problem, int facility, Placement placement) {
    facility(problem, facility);
    boolean belongs =
        problem.space() instanceof Space.Locations locations
            ? placement instanceof Location location
                && location.index() >= 0
                && location.index() < locations.all().size()
                && locations.all().get(location.index()).equals(location)
            : placement instanceof Footprint;
    if (!belongs) {
      throw refusal("%s is not on this site. Take placements from the problem's space.", placement);
    }
  }

  static void term(Problem problem, Term term) {
    int n = problem.facilities().size();
    int m = problem.space() instanceof Space.Locations locations ? locations.all().size() : 0;
    if (term instanceof Term.Unary unary) {
      if (unary.cost() instanceof UnaryCost.Table table) {
        shape(term, table.matrix(), n, m);
      } else if (unary.cost() instanceof UnaryCost.Fixed fixed) {
        placement(problem, fixed.facility(), fixed.placement());
      } else if (unary.cost() instanceof Occupancy shared) {
        if (!term.hard()
            || shared.facilities() != n
            || !(problem.space() instanceof Space.Locations locations
                && locations.all().contains(shared.location()))) {
          throw refusal(
              "\"%s\" must be hard, be about one of the site's locations, and have %s areas.",
              term.name(), n);
        }
      } else if (unary.cost() instanceof JointCost joint) {
        joint.reads().forEach(read -> facility(problem, read));
      }
    } else if (term instanceof Term.Pairwise pairwise) {
      for (Product product : pairwise.products()) {
        if (product.cost() instanceof PairCost.Table table) {
          shape(term, table.matrix(), m, m);
        } else if (product.cost() instanceof Measure && m > 0) {
          throw refusal("\"%s\" measures footprints. On locations, use a table.", term.name());
        }
        for (int link = 0; link < product.flows().size(); link++) {
          facility(problem, product.flows().from(link));
          facility(problem, product.flows().to(link));
        }
      }
    }
  }

  private static void shape(Term term, Matrix matrix, int rows, int columns) {
    if (matrix.rows() != rows || (rows > 0 && matrix.columns() != columns)) {
      throw refusal(
          "\"%s\" has a %s x %s table. This site needs %s x %s there.",
          term.name(), matrix.rows(), matrix.columns(), rows, columns);
    }
  }

  private static void facility(Problem problem, int index) {
    if (index < 0 || index >= problem.facilities().size()) {
      throw refusal(
          "There is no facility %s. Count the %s facilities from 0.",
          index, problem.facilities().size());
    }
  }

  private static void unique(String what, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw refusal("Two %s are named \"%s\". Rename one.", what, name);
      }
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for one line.
  private static IllegalArgumentException refusal(String format, Object... values) {
    return new IllegalArgumentException(String.format(format, values));
  }
}
