package org.laydown.dsl.semantics.names;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.phases.SitePhase;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.DuringStatement;
import org.laydown.dsl.syntax.ast.NameRange;
import org.laydown.dsl.syntax.ast.PhaseRun;
import org.laydown.dsl.syntax.ast.PhasesStatement;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.wording.Words;

/**
 * The phases of a site, and the statements that hold in each. It reports nothing: the statements
 * that it reads do that when they are compiled.
 */
public final class Schedule {
  private final ParsedSite parsed;
  private final List<String> names;
  private final Map<DuringStatement, BitSet> blocks = new HashMap<>();
  private int count;
  private boolean sound = true;

  private Schedule(ParsedSite parsed, List<PhasesStatement> declarations) {
    this.parsed = parsed;
    Issues muted = new Issues(parsed);
    Set<String> declared = new LinkedHashSet<>();
    for (PhasesStatement statement : declarations) {
      for (PhaseRun run : statement.getPhases()) {
        if (declared.size() < Limits.PHASES) {
          declared.addAll(Ranges.names(run.getNames(), Limits.PHASES, "phases", muted));
        }
      }
    }
    names = declared.stream().limit(Limits.PHASES).toList();
    count = names.size();
    parsed.statements(DuringStatement.class).forEach(block -> blocks.put(block, read(block)));
    count = Math.max(1, count);
  }

  /** Empty for a text that has neither phases nor blocks. */
  public static Optional<Schedule> of(ParsedSite parsed) {
    List<PhasesStatement> declarations = parsed.statements(PhasesStatement.class);
    return declarations.isEmpty() && parsed.statements(DuringStatement.class).isEmpty()
        ? Optional.empty()
        : Optional.of(new Schedule(parsed, declarations));
  }

  /** A block that names no phase rightly gets one of its own, so that its names are still known. */
  private BitSet read(DuringStatement block) {
    BitSet phases = new BitSet();
    for (NameRange range : block.getPhases()) {
      int first = names.indexOf(range.getFirst().getText());
      int last = range.getLast() == null ? first : names.indexOf(range.getLast().getText());
      if (first >= 0 && last >= first) {
        phases.set(first, last + 1);
      } else {
        sound = false;
      }
    }
    if (phases.isEmpty() && count < 2 * Limits.PHASES) {
      phases.set(count++);
    }
    return phases;
  }

  /** The phases in order. */
  public List<String> names() {
    return names;
  }

  /** Whether every block says clearly which phases it is for. */
  public boolean sound() {
    return sound;
  }

  /** The phases that a statement holds in. Not to be changed. */
  public BitSet phasesOf(Statement statement) {
    return ParsedSite.blockOf(statement).map(this::namedBy).orElseGet(this::all);
  }

  /** The phases that a block names. Not to be changed. */
  public BitSet namedBy(DuringStatement block) {
    return Objects.requireNonNull(blocks.get(block));
  }

  /** The block that an offset lies in. One that is never closed ends with its last statement. */
  public Optional<DuringStatement> blockAt(int offset) {
    for (DuringStatement block : blocks.keySet()) {
      Span span = parsed.span(block);
      if (span.offset() < offset && offset < span.end()) {
        return Optional.of(block);
      }
    }
    return Optional.empty();
  }

  public BitSet all() {
    BitSet all = new BitSet();
    all.set(0, count);
    return all;
  }

  /** {@code Dig and Frame..Finish}. */
  public String words(BitSet phases) {
    return Words.and(runs(phases, Words::name));
  }

  /** {@code Dig, Frame..Finish}, as it is written after "during". */
  public String written(BitSet phases) {
    return String.join(", ", runs(phases, Names::write));
  }

  private List<String> runs(BitSet phases, UnaryOperator<String> spelling) {
    List<String> runs = new ArrayList<>();
    for (int first = phases.nextSetBit(0); first >= 0 && first < names.size(); ) {
      int last = Math.min(phases.nextClearBit(first), names.size()) - 1;
      last = last - first < 2 ? first : last;
      runs.add(
          spelling.apply(names.get(first))
              + (last > first ? ".." + spelling.apply(names.get(last)) : ""));
      first = phases.nextSetBit(last + 1);
    }
    return runs;
  }

  /**
   * Each phase with its statements.
   *
   * @param replaceable what a statement sets, if one in a block replaces one outside that sets the
   *     same
   */
  public List<SitePhase> phases(Function<Statement, Optional<?>> replaceable) {
    Map<Object, Object> shared = new HashMap<>();
    List<SitePhase> phases = new ArrayList<>();
    List<Statement> all = parsed.statements();
    for (int index = 0; index < count; index++) {
      List<Statement> own = new ArrayList<>();
      Set<Object> replaced = new HashSet<>();
      for (Statement statement : all) {
        if (!inBlock(statement)) {
          own.add(statement);
        } else if (phasesOf(statement).get(index)) {
          own.add(statement);
          replaceable.apply(statement).ifPresent(replaced::add);
        }
      }
      own.removeIf(
          one -> !inBlock(one) && replaceable.apply(one).filter(replaced::contains).isPresent());
      phases.add(new SitePhase(names, index, own, shared));
    }
    return phases;
  }

  private static boolean inBlock(Statement statement) {
    return ParsedSite.blockOf(statement).isPresent();
  }
}
