package org.laydown.report.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laydown.report.testing.Samples;
import org.laydown.solver.api.Definition;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Match;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;

class BreakdownTest {
  private final Problem yard = Samples.yard().build();
  private final Breakdown tight = Breakdown.of(yard, Samples.at(yard, 0, 1, 2));

  @Test
  void namesEachMatchWithBothDirectionsTogether() {
    assertThat(tight.largest(9))
        .map(ExplainedMatch::sentence)
        .containsExactly(
            "Travel: Fuel and 仓库, 24 m apart, 96",
            "Fuel near people: Fuel and Canteen, 12 m apart, 84",
            "Travel: Canteen and 仓库, 12 m apart, 6",
            "Set-up: Canteen at 2, 0.2");
  }

  @Test
  void takesMatchesAndSharesFromTheDefinitionAndKeepsSmallOnesBesideHugeOnes() {
    Term searched = new Term.Unary("Haul", false, Source.NONE, (facility, at) -> 600);
    Definition written =
        (layout, matches) -> {
          matches.add(0, 0, 1e15);
          matches.add(1, 2, 0.001);
          matches.add(0, 1, -2e15);
          matches.add(1, 1, 1e15);
        };
    Problem problem =
        Problem.builder(yard.facilities(), yard.space()).add(searched, written).build();
    Breakdown breakdown = Breakdown.of(problem, Samples.at(problem, 0, 1, 2));
    assertThat(breakdown.cost()).isEqualTo(0.001);
    assertThat(List.of(breakdown.share(0), breakdown.share(1), breakdown.share(2)))
        .containsExactly(0.0, 0.0005, 0.0005);
    assertThat(breakdown.largest(9))
        .map(ExplainedMatch::amount)
        .containsExactly(-2e15, 1e15, 1e15, 0.001);
  }

  @Test
  void buildsTheTreeWithBrokenConstraintsFirst() {
    List<ScoreNode> terms = ScoreNode.byTerm(tight);
    assertThat(terms)
        .map(ScoreNode::label)
        .containsExactly("keep Fuel away", "Travel", "Fuel near people", "Set-up");
    assertThat(terms).map(ScoreNode::hard).containsExactly(true, false, false, false);
    ScoreNode store = terms.get(1).children().get(0);
    assertThat(store.amount()).isEqualTo(51);
    assertThat(store.children())
        .map(ScoreNode::facilities)
        .containsExactly(List.of(0, 2), List.of(1, 2));
    assertThat(store.children().get(0).source().line()).isEqualTo(5);
    assertThat(ScoreNode.byFacility(tight))
        .map(ScoreNode::amount)
        .containsExactly(90.0, 51.0, 45.2);
  }

  @Test
  void agreesWithThePlainScorerOnRandomSites() {
    for (int seed = 0; seed < 40; seed++) {
      Problem problem = Samples.random(1 + seed % 9, 10, seed);
      Layout layout = Samples.shifted(problem, seed);
      Breakdown breakdown = Breakdown.of(problem, layout);
      Map<Set<Integer>, Double> expected = new HashMap<>();
      for (Match match : problem.matches(problem.terms().get(0), layout)) {
        List<Integer> pair = List.of(match.facility(), match.other().orElse(match.facility()));
        expected.merge(Set.copyOf(pair), match.amount(), Double::sum);
      }
      expected.values().removeIf(amount -> Math.abs(amount) < 1e-9);
      List<ExplainedMatch> items = breakdown.largest(1000);
      assertThat(items).hasSameSizeAs(expected.keySet());
      items.forEach(
          item ->
              assertThat(item.amount())
                  .isCloseTo(expected.get(Set.copyOf(item.facilities())), within(1e-9)));
      assertThat(items).map(item -> -Math.abs(item.amount())).isSorted();
      assertThat(items).containsAll(breakdown.largest(3));
      double shares =
          IntStream.range(0, problem.facilities().size()).mapToDouble(breakdown::share).sum();
      assertThat(shares).isCloseTo(problem.score(layout).cost(), within(1e-9));
    }
  }

  @Test
  void tellsBothDistancesWhereTheyDiffer() {
    Problem problem =
        pair(Matrix.of(2, 2, (a, b) -> a == b ? 0 : 1), Matrix.of(new double[][] {{0, 5}, {9, 0}}));
    assertThat(Breakdown.of(problem, Samples.at(problem, 0, 1)).largest(5))
        .map(ExplainedMatch::sentence)
        .containsExactly("Travel: A and B, 5 there and 9 back, 14");
  }

  @Test
  void leavesNoNoiseWhereAmountsCancel() {
    Problem problem =
        pair(Matrix.of(new double[][] {{0.1, 0.2}, {0, -0.3}}), Matrix.of(2, 2, (a, b) -> 1));
    assertThat(Breakdown.of(problem, Samples.at(problem, 0, 1)).cost()).isEqualTo(0);
  }

  @Test
  void comparesVersionsOfASiteByName() {
    Problem smaller = pair(Matrix.of(2, 2, (a, b) -> 1), Matrix.of(2, 2, (a, b) -> 1));
    Problem other =
        Problem.builder(
                List.of(Facility.named("C"), Facility.named("B"), Facility.named("A")),
                Space.Locations.numbered(3))
            .build();
    Layout from = Samples.at(smaller, 0, 1);
    Layout to = Samples.at(other, 0, 1, 2);
    Difference change =
        Difference.between(
            smaller,
            new Solution(from, smaller.score(from)),
            other,
            new Solution(to, other.score(to)));
    assertThat(change.moves()).map(Difference.Move::sentence).containsExactly("A from 1 to 3");
    assertThat(change.summary()).isEqualTo("costs 4 (100%) less");
  }

  private static Problem pair(Matrix flows, Matrix distances) {
    return Problem.builder(
            List.of(Facility.named("A"), Facility.named("B")), Space.Locations.numbered(2))
        .add(Term.travel("Travel", flows, distances))
        .build();
  }
}
