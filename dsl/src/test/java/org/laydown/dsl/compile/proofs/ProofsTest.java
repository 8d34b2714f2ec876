package org.laydown.dsl.compile.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.laydown.dsl.analysis.Fixtures;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.solver.matching.Matching;

/** The proofs against enumeration, on random sites of which about half have no layout. */
class ProofsTest {
  private static String some(Random random, String stem, int count, int most) {
    return random
        .ints(1 + random.nextInt(most), 1, count + 1)
        .mapToObj(i -> stem + i)
        .collect(Collectors.joining(", "));
  }

  private static List<String> locationSite(Random random, boolean pairs) {
    List<String> lines = new ArrayList<>(List.of("matrix d(location, location) = manhattan"));
    for (int f = 1; f <= 4; f++) {
      lines.add("facility F" + f + " area " + random.nextInt(4) + " with k = " + random.nextInt(3));
    }
    for (int l = 1; l <= 5; l++) {
      String at = "(" + random.nextInt(5) + ", " + random.nextInt(5) + ")";
      lines.add("location L" + l + " at " + at + " area " + (2 + random.nextInt(6)));
    }
    for (int i = 1 + random.nextInt(4); i > 0; i--) {
      String who = some(random, "F", 4, 3);
      String one = some(random, "F", 4, 1);
      int limit = 1 + random.nextInt(5);
      lines.add(
          switch (random.nextInt(pairs ? 8 : 5)) {
            case 0 -> "fix " + one + " at " + some(random, "L", 5, 1);
            case 1 -> "forbid " + who + " at " + some(random, "L", 5, 3);
            case 2 -> "allow " + who + " only at " + some(random, "L", 5, 4);
            case 3 -> "block " + some(random, "L", 5, 1);
            case 4 -> "hard R" + i + ": for each facility f where f.k * f.location.x > " + limit;
            case 5 -> "keep " + who + " at least " + limit + " from " + one;
            case 6 -> "keep " + who + " within " + limit + " of " + one;
            default -> "hard R" + i + ": for each pair a, b where a.k > b.k and d(a, b) < " + limit;
          });
    }
    return lines;
  }

  private static List<String> gridSite(Random random) {
    List<String> lines = new ArrayList<>(List.of("grid 40 x 30 cell 10"));
    for (int f = 1; f <= 3; f++) {
      String size = 5 * (2 + random.nextInt(4)) + " x " + 5 * (2 + random.nextInt(3));
      lines.add("facility F" + f + " size " + size + (random.nextBoolean() ? " rotatable" : ""));
    }
    lines.add(
        "zone Z1 = (0, 0) (20, 30) zone Z2 = (20, 0) (40, 20) zone Z3 = (40, 30) (25, 30) (40, 15)");
    for (int i = 1 + random.nextInt(2); i > 0; i--) {
      String who = some(random, "F", 3, 3);
      lines.add(
          switch (random.nextInt(6)) {
            case 0 -> "fix F1 at (" + 5 * random.nextInt(5) + ", " + 5 * random.nextInt(4) + ")";
            case 1 -> "forbid " + who + " at " + some(random, "Z", 3, 1);
            case 2 -> "allow " + who + " only at " + some(random, "Z", 3, 2);
            case 3 -> "block " + some(random, "Z", 3, 1);
            case 4 -> "keep " + who + " at least " + random.nextInt(12) + " from F1";
            default -> "keep " + who + " in reach " + (20 + random.nextInt(20)) + " of F1";
          });
    }
    return lines;
  }

  private static Optional<Diagnostic> proof(List<String> lines) {
    return Fixtures.errors(Fixtures.site(String.join("\n", lines))).stream().findFirst();
  }

  private static boolean feasible(List<String> lines) {
    return Fixtures.optimum(Fixtures.problem(String.join("\n", lines))).isPresent();
  }

  @Test
  void aProofIsTrueAndTheLinesThatItMarksAreEnoughForIt() {
    Set<String> codes = new HashSet<>();
    for (int seed = 0; seed < 800; seed++) {
      List<String> lines = locationSite(new Random(seed * 7919L), true);
      Optional<Diagnostic> proof = proof(lines);
      if (proof.isPresent()) {
        codes.add(proof.get().code());
        Set<Integer> marked = new HashSet<>(Set.of(proof.get().source().line()));
        proof.get().related().forEach(related -> marked.add(related.source().line()));
        List<String> blamed =
            IntStream.range(0, lines.size())
                .filter(i -> i < 10 || marked.contains(i + 1))
                .mapToObj(lines::get)
                .toList();
        assertThat(feasible(blamed)).as("%s%n%s", lines, proof).isFalse();
      }
    }
    assertThat(codes).contains("fits-nowhere", "competing-facilities", "fixed-and-forbidden");
  }

  @Test
  void withoutPairConstraintsEveryInfeasibleSiteIsFound() {
    for (int seed = 0; seed < 300; seed++) {
      List<String> lines = locationSite(new Random(seed * 7919L), false);
      assertThat(proof(lines).isEmpty()).as("%s", lines).isEqualTo(feasible(lines));
    }
  }

  @Test
  void aProofOnAGridIsTrue() {
    Set<String> codes = new HashSet<>();
    for (int seed = 0; seed < 200; seed++) {
      List<String> lines = gridSite(new Random(seed * 7919L));
      Optional<Diagnostic> proof = proof(lines);
      if (proof.isPresent()) {
        codes.add(proof.get().code());
        assertThat(feasible(lines)).as("%s%n%s", lines, proof).isFalse();
      }
    }
    assertThat(codes).contains("fits-nowhere", "too-little-area", "fixed-and-forbidden");
  }

  @Test
  void facilitiesAreTooManyToKeepApartOnlyIfEnumerationAgrees() {
    int proved = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed * 7919L);
      List<String> lines = locationSite(random, false);
      lines.add(
          random.nextBoolean()
              ? "keep F1..F4 " + (2 + random.nextInt(3)) + " apart"
              : "hard H: for each unique pair a, b where a.k > 0 and a.location.x + d(a, b) < 5");
      Optional<Diagnostic> proof = proof(lines).filter(one -> one.code().equals("never-holds"));
      if (proof.isPresent()) {
        proved++;
        Set<Integer> marked = new HashSet<>(Set.of(proof.get().source().line()));
        proof.get().related().forEach(related -> marked.add(related.source().line()));
        List<String> blamed =
            IntStream.range(0, lines.size())
                .filter(i -> i < 10 || marked.contains(i + 1))
                .mapToObj(lines::get)
                .toList();
        assertThat(feasible(blamed)).as("%s%n%s", lines, proof).isFalse();
      }
    }
    assertThat(proved).isGreaterThan(20);
  }

  @Test
  void everyOtherLocationOfEveryOtherRowIsTheMostThatCanBeKeptApart() {
    List<String> lines = new ArrayList<>(List.of("facilities F1..F30"));
    for (int l = 0; l < 80; l++) {
      lines.add("location L" + l + " at (" + l % 8 * 10 + ", " + l / 8 * 10 + ")");
    }
    lines.add("matrix d(location, location) = euclidean");
    String site = String.join("\n", lines);

    assertThat(proof(List.of(site, "keep F1..F20 15 apart"))).isEmpty();
    assertThat(proof(List.of(site, "keep F1..F21 15 apart")).orElseThrow().message())
        .contains("21 facilities, but at most 20");
    assertThat(
            proof(List.of(site, "block L0..L15", "keep F1..F20 15 apart")).orElseThrow().message())
        .contains("at most 16", "block L0..L15");
  }

  @Test
  void cabinsThatFillAGridExactlyAreNotTooManyButTwiceAsManyAre() {
    // Five rows of five, 10 apart, fill 90 x 90.
    String site =
        IntStream.rangeClosed(1, 50)
            .mapToObj(i -> "facility C" + i + " size 10 x 10\n")
            .collect(Collectors.joining("", "", "matrix d(location, location) = manhattan"));
    String tight = "grid 90 x 90 cell 10";
    String zoned = "grid 300 x 300 cell 10 zone Z = (50, 50) (140, 140) allow C1..C30 only at Z";

    assertThat(proof(List.of(site, tight, "keep C1..C25 10 apart"))).isEmpty();
    assertThat(proof(List.of(site, tight, "keep C1..C41 20 apart using d"))).isEmpty();
    assertThat(proof(List.of(site, zoned, "keep C1..C25 10 apart"))).isEmpty();
    assertThat(proof(List.of(site, tight, "keep C1..C50 10 apart")).orElseThrow().message())
        .contains("cannot all be 10 apart", "at most 10000");
    assertThat(proof(List.of(site, tight, "keep C1..C50 30 apart using d"))).isPresent();
    assertThat(proof(List.of(site, zoned, "keep C1..C30 10 apart")).orElseThrow().message())
        .contains("allow C1..C30");
  }

  @Test
  void aReachHoldsNoMoreThanItsCircle() {
    String site =
        IntStream.rangeClosed(1, 13)
            .mapToObj(i -> "facility C" + i + " size 5 x 5\n")
            .collect(Collectors.joining("", "", "facility Crane size 1 x 1 grid 60 x 60 cell 1"));

    assertThat(proof(List.of(site, "keep C1..C13 in reach 16 of Crane"))).isEmpty();
    assertThat(proof(List.of(site, "keep C1..C13 in reach 10 of Crane")).orElseThrow().message())
        .contains("an area of 325", "314.16 is in reach of Crane");
  }

  @Test
  void aShortageIsSmallestByInclusion() {
    Random random = new Random(1);
    int seen = 0;
    for (int round = 0; round < 500; round++) {
      List<BitSet> candidates =
          Stream.generate(
                  () -> BitSet.valueOf(new long[] {random.nextInt(128) & random.nextInt(128)}))
              .limit(7)
              .toList();
      IntFunction<BitSet> reach =
          set -> {
            BitSet union = new BitSet();
            BitSet.valueOf(new long[] {set}).stream().forEach(f -> union.or(candidates.get(f)));
            return union;
          };
      List<Integer> tooMany =
          IntStream.range(1, 128)
              .filter(set -> reach.apply(set).cardinality() < Integer.bitCount(set))
              .boxed()
              .toList();
      List<Matching.Shortage> shortages = Matching.shortages(7, 7, candidates::get);
      assertThat(shortages.isEmpty()).isEqualTo(tooMany.isEmpty());
      for (Matching.Shortage shortage : shortages) {
        int set = (int) shortage.facilities().toLongArray()[0];
        assertThat(tooMany).filteredOn(subset -> (subset & ~set) == 0).containsExactly(set);
        assertThat(shortage.locations()).isEqualTo(reach.apply(set));
        seen++;
      }
    }
    assertThat(seen).isGreaterThan(100);
  }

  @Test
  void whatHoldsAtOneEstimateOnlyIsNotCalledInfeasible() {
    assertThat(
            proof(
                List.of(
                    "facilities A, B locations 1, 2",
                    "matrix d(location, location) { 1 <-> 2 1/5/9 }",
                    "keep A at least 8 from B")))
        .isEmpty();
  }
}
