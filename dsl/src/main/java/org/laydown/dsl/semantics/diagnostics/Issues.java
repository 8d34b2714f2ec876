package org.laydown.dsl.semantics.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.SyntaxError;
import org.laydown.solver.api.Source;

/** Collects the findings on one text, and holds back those that would only follow from another. */
public final class Issues {
  private static final int MOST_OF_A_KIND = 100;
  private static final int MOST_RELATED = 50;

  private record Key(Code code, Span span) {}

  private final ParsedSite parsed;
  private final List<Draft> drafts = new ArrayList<>();
  private final Set<Key> seen = new HashSet<>();
  private final Map<Code, Integer> counts = new EnumMap<>(Code.class);
  private final @Nullable Issues whole;
  private boolean meaningless;
  private boolean closed;

  public Issues(ParsedSite parsed) {
    this(parsed, null);
  }

  private Issues(ParsedSite parsed, @Nullable Issues whole) {
    this.whole = whole;
    this.parsed = parsed;
    meaningless = !parsed.errors().isEmpty();
  }

  /** A collection for one phase, in which what is found on the whole site counts too. */
  public Issues forPhase() {
    return new Issues(parsed, this);
  }

  /** Reports a finding on a part of the model. */
  public Draft add(Code code, EObject where, String message) {
    return add(code, parsed.span(where), message);
  }

  /** Reports a finding. Each check speaks once of a place. */
  public Draft add(Code code, Span where, String message) {
    Draft draft = new Draft(code, where, message);
    meaningless |= code.effect() == Code.Effect.ERROR;
    if (!closed
        && seen.add(new Key(code, where))
        && counts.merge(code, 1, Integer::sum) <= MOST_OF_A_KIND
        && (parsed.errors().isEmpty() || code.local())) {
      drafts.add(draft);
    }
    return draft;
  }

  /** Takes no more findings: after an error like the last one, they would only mislead. */
  public void close() {
    closed = true;
  }

  /** Whether it takes no more findings. */
  public boolean closed() {
    return closed;
  }

  /** Says that no problem is to be built, because a constraint that cannot hold was left out. */
  public void withoutProblem() {
    meaningless = true;
  }

  /** Whether the heap has room for so many bytes. If not, that is the last finding. */
  public boolean heapHolds(EObject where, String what, double bytes) {
    if (closed) {
      return false;
    }
    if (!Limits.heapHolds(bytes)) {
      add(Code.LIMIT, where, Limits.heapRefusal(what, bytes));
      close();
    }
    return !closed;
  }

  /** Whether an error has left the text without a meaning. */
  public boolean meaningless() {
    return meaningless || (whole != null && whole.meaningless);
  }

  /** Whether a check has found something. */
  public boolean has(Code code) {
    return counts.containsKey(code) || (whole != null && whole.has(code));
  }

  /** Whether a check has said so much that further findings are dropped. */
  public boolean full(Code code) {
    return closed || counts.getOrDefault(code, 0) >= MOST_OF_A_KIND;
  }

  /** Whether any check has proved that there is no layout. */
  public boolean infeasible() {
    return drafts.stream().anyMatch(draft -> draft.code.effect() == Code.Effect.INFEASIBLE);
  }

  /** The syntax errors and all findings, in the order of the text. */
  public List<Issue> all() {
    List<Issue> all = new ArrayList<>();
    for (SyntaxError error : parsed.errors()) {
      String replacement = error.replacement();
      all.add(
          new Issue(
              Diagnostic.error(error.code(), error.message(), source(error.span())),
              replacement == null
                  ? List.of()
                  : List.of(new Fix.Replace(List.of(error.span()), replacement))));
    }
    for (Draft draft : drafts) {
      // What a rule rules out means little while it gives no value somewhere.
      if (draft.code != Code.NEVER_HOLDS || !has(Code.RULE_FAULT)) {
        all.add(draft.issue());
      }
    }
    all.sort(Comparator.comparingInt(issue -> issue.diagnostic().source().offset()));
    return List.copyOf(all);
  }

  public Source source(Span span) {
    return parsed.lines().source(span);
  }

  public Source source(EObject part) {
    return source(parsed.span(part));
  }

  /** A finding that can still take related places and fixes. */
  public final class Draft {
    private final Code code;
    private final Span span;
    private final String message;
    private final List<Diagnostic.Related> related = new ArrayList<>();
    private final List<Fix> fixes = new ArrayList<>();

    private Draft(Code code, Span span, String message) {
      this.code = code;
      this.span = span;
      this.message = message;
    }

    public Draft related(EObject where, String part) {
      return related(parsed.span(where), part);
    }

    public Draft related(Span where, String part) {
      if (!where.equals(span) && related.size() < MOST_RELATED) {
        Diagnostic.Related place = new Diagnostic.Related(source(where), part);
        if (!related.contains(place)) {
          related.add(place);
        }
      }
      return this;
    }

    public Draft fix(Fix fix) {
      fixes.add(fix);
      return this;
    }

    private Issue issue() {
      Diagnostic.Severity severity =
          code.effect() == Code.Effect.WARNING
              ? Diagnostic.Severity.WARNING
              : Diagnostic.Severity.ERROR;
      boolean proof = code.effect() == Code.Effect.INFEASIBLE;
      return new Issue(
          new Diagnostic(severity, code.id(), message, source(span), related, proof), fixes);
    }
  }
}
