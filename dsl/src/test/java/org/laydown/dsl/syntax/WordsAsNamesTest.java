package org.laydown.dsl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.analysis.Fixtures;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Space;

/** No word is reserved: a site means the same whichever word one of its names is. */
class WordsAsNamesTest {
  /** The words with a meaning that are no keywords of the grammar. Add each new one here. */
  private static final List<String> BUILT_IN =
      List.of(
          "min",
          "max",
          "abs",
          "sqrt",
          "pow",
          "ln",
          "log10",
          "angle",
          "sum",
          "count",
          "all",
          "moved",
          "y",
          "algorithm",
          "time",
          "iterations",
          "seed",
          "threads",
          "alternatives",
          "target",
          "estimate",
          "low",
          "mid",
          "high",
          "ms",
          "s",
          "h");

  /** The names that release 0.1.0 already refused. No word may be added. */
  private static final Map<String, Set<String>> REFUSED =
      Map.of(
          "attribute", Set.of("area", "location", "moved"),
          "placeAttribute", Set.of("area", "x", "y"));

  /** A name of each kind stands after $, or after # where a value of an expression may begin. */
  private static final String LOCATIONS =
      """
      facility $facility "Label" area 5 with $attribute = 2, other = 1
      facility B with other = 2, $attribute = 3
      facilities C, $listed
      location $location "Label" at (0, 0) area 9 with $placeAttribute = 4
      location P at (10, 0)
      location Q at (10, 20)
      location R at (30, 20)
      location S at (90, 90)
      group $group = $facility, B
      group Outer = $group, $listed
      group $places = $location, P
      junction $junction at (5, 5)
      road $location <-> $junction
      road $junction <-> P length 7
      road P <-> Q
      road Q -> $location
      road Q <-> R
      road R <-> S
      matrix $flows(facility, facility) { $facility -> B 2, C <-> $facility 3, $listed -> C 1 }
      matrix Table(facility, facility) [
        $facility B
        $facility 0 4
        B 1 0
      ]
      matrix Setup(facility, location) { $facility -> $location 11 } default 1
      matrix $distances(location, location) = roads
      fix $facility at $location
      forbid $listed, C at $location, $places
      allow $group only at $places
      allow $facility, B only at $location, P
      block S
      keep $facility at least 1 from $listed, C using $distances
      keep $group within 500 of $facility, $listed
      minimize $term: (#flows + Table) * #distances
      minimize Once: Setup
      tradeoff $term: Once, $term
      hard $rule: for each facility #variable where #variable.$attribute > 9
      soft Pairs: for each pair #variable, #second
        where #variable in $group and (#second == #listed or #second in $places)
        penalize #variable.$attribute * #distances(#variable, #second) + #flows(#second, #facility)
      soft Places: for each facility F where F.location == #location or F == #facility
        penalize F.location.$placeAttribute + #distances(F, #location)
      define #definition(#variable, Factor) = Factor * #distances(#variable, #facility)
      soft Many: for each facility F penalize #definition(F, 2)
      current { $facility at $location, B at P, C at Q, $listed at R }
      """;

  private static final String GRID =
      """
      grid 100 x 100 cell 5
      zone $zone = (0, 0) (50, 50)
      zone $blocked = (90, 90) (100, 100)
      group $zones = $zone, $blocked
      facility $facility size 10 x 5 rotatable
      facility B size 5 x 5
      fix $facility at (0, 0) rotated
      block $blocked
      allow $facility only at $zone
      forbid B at $zones
      keep B in reach 90 of $facility
      keep $facility in reach 90 of B
      keep B within 90 of $facility
      keep B within 90 of $facility, $zone
      keep $facility, B 1 apart
      keep B within 90 of any $facility, $zones
      keep B reachable from $facility width 1
      obstacle $blocked
      soft Inside: for each facility F where F in $zone or F in $zones penalize 3 + F.location.y
      current { $facility at (0, 0) rotated, B at (60, 0) }
      """;

  private static final String PHASES =
      """
      phases $phase lasting 2, Second, $last
      locations 1..4
      facility $facility with $attribute = 2
      during $phase { facility B }
      during Second..$last {
        facility $late
        forbid $facility, $late at 4
        stay $facility
        stay $late
      }
      during $phase, $last { block 4 }
      soft Moves: for each move #variable where #variable.from != 4 penalize 1
      soft Arrivals: for each arrival #variable penalize #variable.$attribute
      current { $facility at 1, B at 2, $late at 2 }
      """;

  /** The words that needed quotes in an expression in that release. No word may be added. */
  private static final Set<String> NEED_QUOTES = Set.of("if", "not", "true", "false");

  private static final Pattern PLACE = Pattern.compile("([$#])(\\w+)");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "facility",
        "listed",
        "location",
        "group",
        "places",
        "junction",
        "flows",
        "distances",
        "attribute",
        "placeAttribute",
        "term",
        "rule",
        "definition",
        "variable",
        "second"
      })
  void onLocations(String kind) {
    meansTheSameWithEveryWord(LOCATIONS, kind);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "locations from",
        "locations from, to",
        "locations from\nblock 1",
        "locations from locations layer"
      })
  void aLocationMayBeCalledFrom(String line) {
    Site site = Fixtures.site("facility A location 1\n" + line);
    assertThat(Fixtures.errors(site)).isEmpty();
    assertThat(((Space.Locations) site.problem().orElseThrow().space()).all())
        .extracting(Location::name)
        .contains("from");
  }

  @ParameterizedTest
  @ValueSource(strings = {"facility", "zone", "blocked", "zones"})
  void onAGrid(String kind) {
    meansTheSameWithEveryWord(GRID, kind);
  }

  @ParameterizedTest
  @ValueSource(strings = {"phase", "last", "facility", "late", "attribute", "variable"})
  void inPhases(String kind) {
    meansTheSameWithEveryWord(PHASES, kind);
  }

  private static void meansTheSameWithEveryWord(String template, String kind) {
    Set<String> words = new TreeSet<>(SiteGrammar.keywords());
    words.addAll(BUILT_IN);
    words.removeAll(REFUSED.getOrDefault(kind, Set.of()));
    if (kind.equals("variable") || kind.equals("second")) {
      words.removeAll(NEED_QUOTES); // a variable cannot be in quotes
    }
    String plain = meaning(template, kind, "Plain");
    assertThat(template).containsPattern("[$#]" + kind + "\\b");
    assertThat(plain).startsWith("amounts");
    List<String> faults = new ArrayList<>();
    for (String word : words) {
      String meaning = meaning(template, kind, word);
      if (!meaning.equals(plain)) {
        faults.add(word + ": " + meaning);
      }
    }
    assertThat(faults).isEmpty();
  }

  /** What each term gives for the current layout, and the kinds of warning; or else the errors. */
  private static String meaning(String template, String kind, String word) {
    String text =
        PLACE
            .matcher(template)
            .replaceAll(
                place -> {
                  boolean quoted = place.group(1).equals("#") && NEED_QUOTES.contains(word);
                  return !place.group(2).equals(kind)
                      ? "The_" + place.group(2)
                      : quoted ? '"' + word + '"' : word;
                });
    Site site = Sites.parse(text, Path.of("words.site"));
    if (site.problem().isEmpty()) {
      return site.diagnostics().stream()
          .map(one -> one.source().line() + " " + one.message())
          .toList()
          .toString();
    }
    Problem problem = site.problem().get();
    return "amounts "
        + problem.score(problem.current().orElseThrow()).terms().stream()
            .map(share -> share.amount())
            .toList()
        + site.diagnostics().stream().map(one -> one.code()).toList();
  }
}
