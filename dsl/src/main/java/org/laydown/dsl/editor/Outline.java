package org.laydown.dsl.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.BoundaryStatement;
import org.laydown.dsl.syntax.ast.CurrentStatement;
import org.laydown.dsl.syntax.ast.FacilitiesStatement;
import org.laydown.dsl.syntax.ast.FacilityStatement;
import org.laydown.dsl.syntax.ast.GridStatement;
import org.laydown.dsl.syntax.ast.GroupStatement;
import org.laydown.dsl.syntax.ast.JunctionStatement;
import org.laydown.dsl.syntax.ast.LocationStatement;
import org.laydown.dsl.syntax.ast.LocationsStatement;
import org.laydown.dsl.syntax.ast.MatrixStatement;
import org.laydown.dsl.syntax.ast.MinimizeStatement;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.NameRange;
import org.laydown.dsl.syntax.ast.RoadStatement;
import org.laydown.dsl.syntax.ast.RuleStatement;
import org.laydown.dsl.syntax.ast.SolverStatement;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.syntax.ast.TitleStatement;
import org.laydown.dsl.syntax.ast.ZoneStatement;
import org.laydown.solver.api.Source;

/** The statements of a site as a tree. */
final class Outline {
  private static final int LONGEST_LABEL = 60;

  private final ParsedSite parsed;
  private final List<OutlineNode> nodes = new ArrayList<>();
  private final List<OutlineNode> run = new ArrayList<>();
  private String heading = "";

  Outline(ParsedSite parsed) {
    this.parsed = parsed;
  }

  List<OutlineNode> nodes() {
    for (Statement statement : parsed.model().getStatements()) {
      declared(statement);
    }
    endRun();
    return nodes;
  }

  private void declared(Statement statement) {
    if (statement instanceof FacilityStatement facility) {
      add("Facilities", named(facility, facility.getName(), Category.FACILITY));
    } else if (statement instanceof FacilitiesStatement list) {
      list.getNames().forEach(name -> add("Facilities", listed(name, Category.FACILITY)));
    } else if (statement instanceof LocationStatement location) {
      add("Locations", named(location, location.getName(), Category.LOCATION));
    } else if (statement instanceof LocationsStatement list) {
      list.getNames().forEach(name -> add("Locations", listed(name, Category.LOCATION)));
    } else if (statement instanceof GroupStatement group) {
      add("Groups", named(group, group.getName(), Category.GROUP));
    } else if (statement instanceof ZoneStatement zone) {
      add("Zones", named(zone, zone.getName(), Category.LOCATION));
    } else if (statement instanceof JunctionStatement junction) {
      add("Roads", named(junction, junction.getName(), Category.LOCATION));
    } else if (statement instanceof MatrixStatement matrix) {
      String shape = "(" + matrix.getRows() + ", " + matrix.getColumns() + ")";
      add("Matrices", node(matrix, matrix.getName(), shape, Category.MATRIX));
    } else if (statement instanceof MinimizeStatement term) {
      add("Terms and rules", named(term, term.getName(), Category.TERM));
    } else if (statement instanceof RuleStatement rule) {
      String kind = rule.isHard() ? "hard" : "soft";
      add("Terms and rules", node(rule, rule.getName(), kind, Category.TERM));
    } else {
      nameless(statement);
    }
  }

  private void nameless(Statement statement) {
    Source source = parsed.source(statement);
    if (statement instanceof TitleStatement title) {
      add("", leaf(title.getTitle().getText(), "site", Category.TEXT, source, source));
    } else if (statement instanceof CurrentStatement || statement instanceof SolverStatement) {
      String keyword = statement instanceof CurrentStatement ? "current" : "solver";
      Category category =
          statement instanceof CurrentStatement ? Category.FACILITY : Category.ATTRIBUTE;
      List<OutlineNode> entries =
          statement.eContents().stream().map(entry -> listed(entry, category)).toList();
      Source name = parsed.lines().source(new Span(source.offset(), keyword.length()));
      add("", new OutlineNode(keyword, "", Category.KEYWORD, source, name, entries));
    } else if (statement instanceof RoadStatement) {
      add("Roads", listed(statement, Category.LOCATION));
    } else if (statement instanceof GridStatement || statement instanceof BoundaryStatement) {
      add("", listed(statement, Category.LOCATION));
    } else {
      add("Constraints", listed(statement, Category.CONSTRAINT));
    }
  }

  /** A declaration, with what follows its name as the detail. */
  private OutlineNode named(Statement statement, Name name, Category category) {
    String rest = excerpt(Span.between(parsed.span(name).end(), parsed.span(statement).end()));
    return node(statement, name, rest.replaceFirst("^[:=] ?", ""), category);
  }

  private OutlineNode node(Statement statement, Name name, String detail, Category category) {
    return leaf(name.getText(), detail, category, parsed.source(statement), parsed.source(name));
  }

  private OutlineNode listed(EObject part, Category category) {
    Source source = parsed.source(part);
    String label =
        part instanceof NameRange range && range.getLast() == null
            ? range.getFirst().getText()
            : excerpt(parsed.span(part));
    return leaf(label, "", category, source, source);
  }

  private static OutlineNode leaf(
      String label, String detail, Category category, Source source, Source name) {
    String shown = label.isBlank() ? Names.quote(label) : label;
    return new OutlineNode(shown, detail, category, source, name, List.of());
  }

  private String excerpt(Span span) {
    return Descriptions.oneLine(span.of(parsed.text()), LONGEST_LABEL);
  }

  private void add(String under, OutlineNode node) {
    if (under.isEmpty() || !under.equals(heading)) {
      endRun();
    }
    heading = under;
    run.add(node);
  }

  private void endRun() {
    if (run.size() > 1) {
      OutlineNode first = run.get(0);
      Source last = run.get(run.size() - 1).source();
      Span all = Span.between(first.source().offset(), last.offset() + last.length());
      nodes.add(
          new OutlineNode(
              heading,
              "",
              first.category(),
              parsed.lines().source(all),
              first.name(),
              List.copyOf(run)));
    } else {
      nodes.addAll(run);
    }
    run.clear();
  }
}
