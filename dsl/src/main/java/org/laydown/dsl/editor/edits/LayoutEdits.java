package org.laydown.dsl.editor.edits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.laydown.dsl.compile.space.SiteSpace;
import org.laydown.dsl.syntax.Lines;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.CurrentStatement;
import org.laydown.dsl.syntax.ast.FixStatement;
import org.laydown.dsl.syntax.ast.Placing;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;

/**
 * The changes that put a placement or a layout into a site's text. They touch nothing else, so
 * comments and spacing stay as they are.
 */
public final class LayoutEdits {
  static final String INDENT = "  ";

  private final ParsedSite site;
  private final String lineBreak;

  LayoutEdits(ParsedSite site) {
    this.site = site;
    lineBreak = site.lines().lineBreak();
  }

  /**
   * Changes the facility's {@code fix} statement, or adds one after the others. On a site with
   * phases, that is for the one phase which the index belongs to.
   */
  public static List<Replacement> fix(String text, Problem problem, int facility, Placement at) {
    Optional<Phase> phase = problem.phases().map(phases -> phases.of(facility));
    if (phase.isPresent()) {
      return fix(text, problem, facility, at, phase.get().index(), phase.get().index());
    }
    return hasOutline(problem, facility)
        ? List.of()
        : new LayoutEdits(ParsedSite.parse(text))
            .fix(problem.facilities().get(facility), placing(problem, facility, at));
  }

  /**
   * Fixes a facility in the phases {@code first} to {@code last}, as far as it is on site in them.
   * Where it is fixed in other phases, it stays so.
   *
   * @param facility its index in the whole, in the phase that the placement is meant for
   */
  public static List<Replacement> fix(
      String text, Problem whole, int facility, Placement at, int first, int last) {
    return PhaseEdits.of(text, whole, first, last)
        .map(edits -> edits.fix(facility, at))
        .orElse(List.of());
  }

  /** A facility with an outline is fixed by it, and is placed by no other statement. */
  static boolean hasOutline(Problem problem, int facility) {
    return problem.terrain().flatMap(terrain -> terrain.outline(facility)).isPresent();
  }

  private List<Replacement> fix(Facility facility, String placing) {
    List<FixStatement> fixes = statements(FixStatement.class);

    List<Replacement> changed =
        fixes.stream()
            .map(FixStatement::getPlacement)
            .filter(old -> old.getFacility().getText().equals(facility.name()))
            .map(old -> replace(old, placing))
            .toList();
    if (!changed.isEmpty()) {
      return changed;
    }
    return List.of(
        fixes.isEmpty()
            ? append("fix " + placing)
            : insert(
                lineEnd(site, site.span(fixes.get(fixes.size() - 1)).end()), "fix " + placing));
  }

  /** Changes the {@code current} block to hold the whole layout, or adds one at the end. */
  public static List<Replacement> current(String text, Problem problem, Layout layout) {
    return problem.phases().isPresent()
        ? current(text, problem, layout, 0, problem.phases().get().all().size() - 1)
        : new LayoutEdits(ParsedSite.parse(text)).current(placings(problem, layout));
  }

  /**
   * Makes a layout of the whole the current one in the phases {@code first} to {@code last}. The
   * other phases keep the current layout that they have.
   */
  public static List<Replacement> current(
      String text, Problem whole, Layout layout, int first, int last) {
    return PhaseEdits.of(text, whole, first, last)
        .map(edits -> edits.current(layout))
        .orElse(List.of());
  }

  /** What {@code current} says of each facility, by its name. */
  static Map<String, String> placings(Problem problem, Layout layout) {
    List<Facility> facilities = problem.facilities();
    Map<String, String> placings = new LinkedHashMap<>();
    for (int f = 0; f < facilities.size(); f++) {
      if (!hasOutline(problem, f)) {
        placings.put(facilities.get(f).name(), placing(problem, f, layout.of(f)));
      }
    }
    return placings;
  }

  private List<Replacement> current(Map<String, String> placings) {
    List<CurrentStatement> blocks = statements(CurrentStatement.class);
    return blocks.isEmpty() ? List.of(append(newCurrent(placings))) : update(blocks, placings);
  }

  String newCurrent(Map<String, String> placings) {
    return block("current", placings);
  }

  String block(String head, Map<String, String> placings) {
    return head + " {" + lines(placings) + lineBreak + "}";
  }

  /** Changes what some {@code current} blocks say, and adds the rest to the last. */
  List<Replacement> update(List<CurrentStatement> blocks, Map<String, String> placings) {
    List<Replacement> changes = new ArrayList<>();
    Map<String, String> missing = new LinkedHashMap<>(placings);
    for (CurrentStatement block : blocks) {
      for (Placing old : block.getPlacements()) {
        String name = old.getFacility().getText();
        if (placings.containsKey(name)) {
          changes.add(replace(old, placings.get(name)));
          missing.remove(name);
        }
      }
    }
    if (!missing.isEmpty()) {
      changes.add(extend(blocks.get(blocks.size() - 1), missing));
    }
    return changes;
  }

  /** Adds placings to a block, in its own style: on one line, or one to a line. */
  private Replacement extend(CurrentStatement block, Map<String, String> placings) {
    Span whole = site.span(block);
    if (block.getPlacements().isEmpty()) {
      int end =
          whole.offset()
              + site.text().substring(whole.offset(), whole.end() - 1).stripTrailing().length();
      return new Replacement(end, whole.end() - 1 - end, lines(placings) + lineBreak);
    }
    // Before the last placing rather than after it, which would part it from its comment.
    int last = site.span(block.getPlacements().get(block.getPlacements().size() - 1)).offset();
    Lines lines = site.lines();
    String before = site.text().substring(lines.start(lines.line(last)), last);
    String gap = before.isBlank() ? "," + lineBreak + before : ", ";
    return new Replacement(last, 0, String.join(gap, placings.values()) + gap);
  }

  private String lines(Map<String, String> placings) {
    return lineBreak + INDENT + String.join("," + lineBreak + INDENT, placings.values());
  }

  private <T> List<T> statements(Class<T> kind) {
    return site.model().getStatements().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  Replacement replace(EObject node, String text) {
    Span span = site.span(node);
    return new Replacement(span.offset(), span.length(), text);
  }

  private Replacement insert(int offset, String statement) {
    return new Replacement(offset, 0, lineBreak + statement);
  }

  Replacement append(String statement) {
    int end = site.text().stripTrailing().length();
    return new Replacement(
        end, site.text().length() - end, lineBreak + lineBreak + statement + lineBreak);
  }

  /** Takes a statement out, with its lines if it has them to itself. */
  public static Replacement remove(ParsedSite site, Span statement) {
    Lines lines = site.lines();
    int first = lines.line(statement.offset());
    int last = lines.line(statement.end());
    boolean alone =
        site.text().substring(lines.start(first), statement.offset()).isBlank()
            && lineEnd(site, statement.end()) == lines.end(last);
    Span removed = alone ? Span.between(lines.start(first), lines.start(last + 1)) : statement;
    return new Replacement(removed.offset(), removed.length(), "");
  }

  /** The end of the line, unless more than a line comment follows on it. */
  public static int lineEnd(ParsedSite site, int offset) {
    int end = site.lines().end(site.lines().line(offset));
    String rest = site.text().substring(offset, end).strip();
    return rest.isEmpty() || rest.startsWith("//") ? end : offset;
  }

  static String placing(Problem problem, int facility, Placement at) {
    return Names.write(problem.facilities().get(facility).name())
        + " at "
        + SiteSpace.written(problem, facility, at);
  }
}
