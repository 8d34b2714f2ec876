package org.laydown.dsl.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issue;
import org.laydown.dsl.statements.PhasedSite;
import org.laydown.solver.api.Source;

/**
 * Merges what was found in each phase. What holds in all is said once, and the rest names its
 * phases.
 */
final class PhaseFindings {
  private static final int MOST_OF_A_KIND = 100;

  /** These mean little in one phase, since the statement may be there for another. */
  private static final Set<String> ONLY_IF_THROUGHOUT =
      ids(Code.NEVER_MATCHES, Code.UNUSED_DEFINITION, Code.ALMOST_SYMMETRIC);

  /** These hold whichever phases a block was meant for. */
  private static final Set<String> OF_THE_TEXT =
      ids(
          Code.BAD_PHASE,
          Code.BAD_RANGE,
          Code.BAD_NUMBER,
          Code.LIMIT,
          Code.UNKNOWN_NAME,
          Code.DUPLICATE_NAME);

  private record Key(String code, Source source, String message) {}

  private record Found(Issue issue, BitSet phases) {}

  private final PhasedSite site;
  private final Map<Key, Found> found = new LinkedHashMap<>();
  private final Map<List<Object>, BitSet> byPlace = new HashMap<>();

  private PhaseFindings(PhasedSite site) {
    this.site = site;
  }

  /** In the order of the text. */
  static List<Issue> of(PhasedSite site) {
    return new PhaseFindings(site).merge();
  }

  private static Set<String> ids(Code... codes) {
    return Arrays.stream(codes).map(Code::id).collect(Collectors.toSet());
  }

  private List<Issue> merge() {
    List<Issue> all = new ArrayList<>(site.whole().issues().all());
    Set<Issue> known = new HashSet<>(all);
    for (Compilation phase : site.phases()) {
      int index = phase.context().phase().index();
      phase.context().issues().all().stream()
          .filter(issue -> !known.contains(issue))
          .forEach(issue -> add(issue, index));
    }
    boolean misplaced =
        found.keySet().stream().anyMatch(key -> key.code.equals(Code.BAD_PHASE.id()));
    boolean sound = site.schedule().sound() && !misplaced;
    Map<String, Integer> counts = new HashMap<>();
    List<Issue> following = new ArrayList<>();
    for (Found one : found.values()) {
      String code = one.issue.diagnostic().code();
      if (holds(one.issue.diagnostic()) && counts.merge(code, 1, Integer::sum) <= MOST_OF_A_KIND) {
        (sound || OF_THE_TEXT.contains(code) ? all : following).add(sound ? named(one) : one.issue);
      }
    }
    if (all.stream()
        .noneMatch(issue -> issue.diagnostic().severity() == Diagnostic.Severity.ERROR)) {
      all.addAll(following);
    }
    all.sort(Comparator.comparingInt(issue -> issue.diagnostic().source().offset()));
    return List.copyOf(all);
  }

  private void add(Issue issue, int phase) {
    Diagnostic diagnostic = issue.diagnostic();
    found
        .computeIfAbsent(
            new Key(diagnostic.code(), diagnostic.source(), diagnostic.message()),
            key -> new Found(issue, new BitSet()))
        .phases
        .set(phase);
    byPlace.computeIfAbsent(place(diagnostic), key -> new BitSet()).set(phase);
  }

  private static List<Object> place(Diagnostic diagnostic) {
    return List.of(diagnostic.code(), diagnostic.source());
  }

  private boolean holds(Diagnostic diagnostic) {
    if (!ONLY_IF_THROUGHOUT.contains(diagnostic.code())) {
      return true;
    }
    BitSet others = site.appliedAt(diagnostic.source().offset());
    others.andNot(Objects.requireNonNull(byPlace.get(place(diagnostic))));
    return others.isEmpty();
  }

  private Issue named(Found one) {
    Diagnostic plain = one.issue.diagnostic();
    if (one.phases.cardinality() == site.phases().size()
        || ONLY_IF_THROUGHOUT.contains(plain.code())) {
      return one.issue;
    }
    String message = "During " + site.schedule().words(one.phases) + ": " + plain.message();
    return new Issue(
        new Diagnostic(
            plain.severity(),
            plain.code(),
            message,
            plain.source(),
            plain.related(),
            plain.provesInfeasible()),
        one.issue.fixes());
  }
}
