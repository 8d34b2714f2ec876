package org.laydown.dsl.editor.edits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;

/**
 * The changes that put a placement or a layout into a site's text. They touch nothing else, so
 * comments and spacing stay as they are.
 */
public final class LayoutEdits {
  private static final String INDENT = "  ";

  private final ParsedSite site;
  private final String lineBreak;

  private LayoutEdits(String text) {
    site = ParsedSite.parse(text);
    lineBreak = site.lines().lineBreak();
  }

  /** Changes the facility's {@code fix} statement, or adds one after the others. */
  public static List<Replacement> fix(String text, Problem problem, int facility, Placement at) {
    return hasOutline(problem, facility)
        ? List.of()
        : new LayoutEdits(text)
            .fix(problem.facilities().get(facility), placing(problem, facility, at));
  }

  /** A facility with an outline is fixed by it, and is placed by no other statement. */
  private static boolean hasOutline(Problem problem, int facility) {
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
            : insert(lineEnd(site.span(fixes.get(fixes.size() - 1)).end()), "fix " + placing));
  }

  /** Changes the {@code current} block to hold the whole layout, or adds one at the end. */
  public static List<Replacement> current(String text, Problem problem, Layout layout) {
    List<Facility> facilities = problem.facilities();
    Map<String, String> placings = new LinkedHashMap<>();
    for (int f = 0; f < facilities.size(); f++) {
      if (!hasOutline(problem, f)) {
        placings.put(facilities.get(f).name(), placing(problem, f, layout.of(f)));
      }
    }
    return new LayoutEdits(text).current(placings);
  }

  private List<Replacement> current(Map<String, String> placings) {
    List<CurrentStatement> blocks = statements(CurrentStatement.class);
    if (blocks.isEmpty()) {
      return List.of(append("current {" + lines(placings) + lineBreak + "}"));
    }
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

  private Replacement replace(EObject node, String text) {
    Span span = site.span(node);
    return new Replacement(span.offset(), span.length(), text);
  }

  private Replacement insert(int offset, String statement) {
    return new Replacement(offset, 0, lineBreak + statement);
  }

  private Replacement append(String statement) {
    int end = site.text().stripTrailing().length();
    return new Replacement(
        end, site.text().length() - end, lineBreak + lineBreak + statement + lineBreak);
  }

  /** The end of the line, unless more than a line comment follows on it. */
  private int lineEnd(int offset) {
    int end = site.lines().end(site.lines().line(offset));
    String rest = site.text().substring(offset, end).strip();
    return rest.isEmpty() || rest.startsWith("//") ? end : offset;
  }

  private static String placing(Problem problem, int facility, Placement at) {
    return Names.write(problem.facilities().get(facility).name())
        + " at "
        + SiteSpace.written(problem, facility, at);
  }
}
