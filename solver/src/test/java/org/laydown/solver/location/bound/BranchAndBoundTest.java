package org.laydown.solver.location.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Term;
import org.laydown.solver.fixtures.ProofSites;
import org.laydown.solver.fixtures.ProofSites.Feasible;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.kind.SiteKind;
import org.laydown.solver.location.LocationSearchSpace;
import org.laydown.solver.location.bound.BranchAndBound.Wanted;
import org.laydown.solver.location.tables.Tables;

/** Holds the tree, with all its bounds and symmetries, to the plain score of every layout. */
class BranchAndBoundTest {
  private static final int ANY_CELLS = 1000;

  @Test
  void inWhateverPiecesItFindsAllThatIsBelowTheBarAndNoBoundIsTooHigh() {
    for (int seed = 0; seed < Integer.getInteger("proof.sites", 360); seed++) {
      Problem problem = ProofSites.any(seed);
      List<Feasible> all = ProofSites.feasible(problem);
      if (all.isEmpty()) {
        continue;
      }
      Tables tables = tables(problem);
      Random random = new Random(seed);
      for (int rank : new int[] {0, random.nextInt(8), random.nextInt(60)}) {
        double last = all.get(Math.min(rank, all.size() - 1)).cost();
        double bar = last + (tables.wholeCosts() ? 1 : 2e-12 * Math.abs(last) + Double.MIN_NORMAL);
        List<Feasible> below = all.stream().filter(layout -> layout.cost() <= last).toList();

        List<Feasible> every = inPieces(problem, tables, bar, Wanted.EVERY_LAYOUT, random);
        assertThat(every).as("seed %s", seed).doesNotHaveDuplicates().containsAll(below);

        List<Feasible> some = inPieces(problem, tables, bar, Wanted.CHEAPEST, random);
        for (Feasible layout : below) {
          assertThat(some)
              .as("seed %s: an image of %s", seed, layout)
              .anyMatch(image -> Math.abs(image.cost() - layout.cost()) <= slack(layout.cost()));
        }
      }
    }
  }

  private static double slack(double cost) {
    return 1e-12 * Math.abs(cost);
  }

  /** Two trees take the pieces in any order, and are cut short between nodes and within them. */
  private static List<Feasible> inPieces(
      Problem problem, Tables tables, double bar, Wanted wanted, Random random) {
    int[] looks = {Integer.MAX_VALUE};
    BooleanSupplier stopped = () -> looks[0]-- <= 0;
    List<BranchAndBound> trees =
        List.of(
            new BranchAndBound(tables, stopped).ascendOn(ANY_CELLS),
            new BranchAndBound(tables, stopped).ascendOn(ANY_CELLS));
    List<Feasible> found = new ArrayList<>();
    Deque<Subtree> open = new ArrayDeque<>(List.of(Subtree.root()));
    while (!open.isEmpty()) {
      Subtree subtree = random.nextBoolean() ? open.removeFirst() : open.removeLast();
      if (subtree.branches() > 1 && random.nextBoolean()) {
        open.add(subtree.rest());
        subtree = subtree.first();
      }
      looks[0] = random.nextInt(5) == 0 ? random.nextInt(30) : Integer.MAX_VALUE;
      Listing goal = new Listing(problem, tables, bar, wanted, 1 + random.nextInt(12));
      open.addAll(
          trees
              .get(random.nextInt(2))
              .search(random.nextInt(4) == 0 ? subtree.light() : subtree, goal));
      for (Feasible layout : goal.found) {
        if (layout.cost() < bar) {
          assertThat(BranchAndBound.certain(tables, subtree.bound()))
              .isLessThanOrEqualTo(layout.cost() + slack(layout.cost()));
        }
        found.add(layout);
      }
    }
    return found;
  }

  @Test
  void whateverSpoilsASymmetryNoCostIsLostToIt() {
    for (int seed = 0; seed < 150; seed++) {
      Problem problem = ProofSites.nearlySymmetric(seed);
      assertThat(costs(search(problem, Double.POSITIVE_INFINITY, Wanted.CHEAPEST, 0).found))
          .as("seed %s", seed)
          .isEqualTo(costs(ProofSites.feasible(problem)));
    }
  }

  private static List<Double> costs(List<Feasible> layouts) {
    return layouts.stream().map(Feasible::cost).distinct().sorted().toList();
  }

  @Test
  void theImagesOfARegularPlotOrOfRegularFlowsAreLeftOut() {
    Random random = new Random(1);
    Matrix any = Matrix.of(6, 6, (a, b) -> random.nextInt(50));
    Matrix twoRows = Matrix.of(6, 6, (p, q) -> Math.abs(p / 2 - q / 2) + Math.abs(p % 2 - q % 2));
    for (Term term :
        List.of(Term.travel("Plot", any, twoRows), Term.travel("Flows", twoRows, any))) {
      Problem problem = RandomSites.empty(6, 6).add(term).build();
      assertThat(search(problem, 1e9, Wanted.EVERY_PLAN, 0).found).hasSize(720);
      assertThat(search(problem, 1e9, Wanted.CHEAPEST, 0).found).hasSize(720 / 4);
    }
  }

  @Test
  void theDualAscentSavesMostNodesWithOrWithoutSpareLocations() {
    for (int locations : new int[] {10, 12}) {
      Problem problem = RandomSites.plain(1, 10, locations);
      Tables tables = tables(problem);
      Listing first = new Listing(problem, tables, Double.POSITIVE_INFINITY, Wanted.CHEAPEST, -1);
      first.improving = true;
      new BranchAndBound(tables, () -> false).search(first);

      assertThat(search(problem, first.bar, Wanted.CHEAPEST, ANY_CELLS).nodes)
          .isLessThan(search(problem, first.bar, Wanted.CHEAPEST, 0).nodes / 10);
    }
  }

  private static Listing search(Problem problem, double bar, Wanted wanted, int cells) {
    Tables tables = tables(problem);
    Listing goal = new Listing(problem, tables, bar, wanted, -1);
    assertThat(new BranchAndBound(tables, () -> false).ascendOn(cells).search(goal)).isTrue();
    return goal;
  }

  private static Tables tables(Problem problem) {
    return ((LocationSearchSpace) SiteKind.of(problem).searchSpace(1)).tables();
  }

  private static final class Listing implements BranchAndBound.Goal {
    private final List<Feasible> found = new ArrayList<>();
    private final Problem problem;
    private final Tables tables;
    private final Wanted wanted;
    private final int mostNodes;
    private boolean improving;
    private double bar;
    private int nodes;

    Listing(Problem problem, Tables tables, double bar, Wanted wanted, int mostNodes) {
      this.problem = problem;
      this.tables = tables;
      this.bar = bar;
      this.wanted = wanted;
      this.mostNodes = mostNodes;
    }

    @Override
    public double bar() {
      return bar;
    }

    @Override
    public boolean found(int[] placements) {
      var score = problem.score(tables.layout(placements));
      assertThat(score.feasible()).isTrue();
      found.add(
          new Feasible(
              IntStream.of(placements).mapToObj(p -> tables.location(p).index()).toList(),
              score.cost()));
      bar = improving ? Math.min(bar, score.cost()) : bar;
      return true;
    }

    @Override
    public boolean visit(long work) {
      return nodes++ != mostNodes;
    }

    @Override
    public Wanted wanted() {
      return wanted;
    }
  }
}
