package org.laydown.dsl.editor.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.LayoutStatement;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Problem;

/** The changes that keep a layout in a site's text under a name. */
public final class NamedLayoutEdits {
  private NamedLayoutEdits() {}

  /**
   * Writes a layout in place of the one of that name, or else at the end. A site with phases gets a
   * block for each.
   */
  public static List<Replacement> write(String text, Problem problem, String name, Layout layout) {
    ParsedSite site = ParsedSite.parse(text);
    LayoutEdits edits = new LayoutEdits(site);
    String lineBreak = site.lines().lineBreak();
    String written =
        problem
            .phases()
            .map(
                phases ->
                    phases.all().stream()
                        .map(
                            phase ->
                                during(
                                    phase,
                                    statement(edits, phase.problem(), name, phase.layout(layout)),
                                    lineBreak))
                        .collect(Collectors.joining(lineBreak)))
            .orElseGet(() -> statement(edits, problem, name, layout));
    List<EObject> old =
        site.statements(LayoutStatement.class).stream()
            .filter(one -> one.getName().getText().equals(Names.normalize(name)))
            .map(one -> withItsBlock(site, one))
            .toList();
    Optional<EObject> replaced =
        old.stream().filter(one -> site.model().equals(one.eContainer())).findFirst();
    List<Replacement> changes = new ArrayList<>();
    for (EObject one : old) {
      changes.add(
          replaced.equals(Optional.of(one))
              ? edits.replace(one, written)
              : LayoutEdits.remove(site, site.span(one)));
    }
    if (replaced.isEmpty()) {
      changes.add(edits.append(written));
    }
    return changes;
  }

  /**
   * Whether two texts differ in nothing but their named layouts, and the blank lines round those.
   */
  public static boolean differOnlyInLayouts(String one, String other) {
    if (!one.contains("layout") && !other.contains("layout")) {
      return false;
    }
    List<Parted> both =
        Stream.of(one, other)
            .map(ParsedSite::parse)
            .filter(site -> site.errors().isEmpty())
            .map(NamedLayoutEdits::parted)
            .toList();
    return both.size() == 2
        && both.get(0).rest().equals(both.get(1).rest())
        && !both.get(0).layouts().equals(both.get(1).layouts());
  }

  /** A text's named layouts, and its other lines that are not blank. */
  private record Parted(List<String> layouts, List<String> rest) {}

  private static Parted parted(ParsedSite site) {
    List<String> layouts = new ArrayList<>();
    StringBuilder rest = new StringBuilder();
    int end = 0;
    for (LayoutStatement layout : site.statements(LayoutStatement.class)) {
      Span span = site.span(withItsBlock(site, layout));
      rest.append(site.text(), end, span.offset());
      end = span.end();
      layouts.add(site.text().substring(span.offset(), end));
    }
    rest.append(site.text(), end, site.text().length());
    return new Parted(
        layouts,
        rest.toString().lines().map(String::strip).filter(line -> !line.isEmpty()).toList());
  }

  private static String statement(LayoutEdits edits, Problem problem, String name, Layout layout) {
    return edits.block("layout " + Names.quote(name), LayoutEdits.placings(problem, layout));
  }

  private static String during(Phase phase, String statement, String lineBreak) {
    String inner = (lineBreak + statement).replace(lineBreak, lineBreak + LayoutEdits.INDENT);
    return "during " + Names.write(phase.name()) + " {" + inner + lineBreak + "}";
  }

  /** A block that holds nothing else goes with its layout. */
  private static EObject withItsBlock(ParsedSite site, LayoutStatement layout) {
    EObject block = layout.eContainer();
    boolean alone =
        !site.model().equals(block)
            && site.statements().stream().filter(one -> block.equals(one.eContainer())).count()
                == 1;
    return alone ? block : layout;
  }
}
