package org.laydown.dsl.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.statements.Statements;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.ast.BoundaryStatement;
import org.laydown.dsl.syntax.ast.DrawingStatement;
import org.laydown.dsl.syntax.ast.GridStatement;
import org.laydown.dsl.syntax.ast.JunctionStatement;
import org.laydown.dsl.syntax.ast.LocationStatement;
import org.laydown.dsl.syntax.ast.LocationsStatement;
import org.laydown.dsl.syntax.ast.RoadStatement;
import org.laydown.dsl.syntax.ast.RoadsStatement;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.syntax.ast.UnitStatement;
import org.laydown.dsl.syntax.ast.ZoneStatement;
import org.laydown.solver.api.Problem;

/**
 * What a site has of its ground before it has facilities or a boundary, as a problem without
 * facilities. With it a plan can show the survey, so that the rest can be drawn on it.
 */
public final class BareGround {
  private static final List<Class<? extends Statement>> GROUND =
      List.of(
          UnitStatement.class,
          DrawingStatement.class,
          BoundaryStatement.class,
          ZoneStatement.class,
          LocationStatement.class,
          LocationsStatement.class,
          JunctionStatement.class,
          RoadStatement.class,
          RoadsStatement.class);

  private BareGround() {}

  /** The ground of a site that has a drawing but is too unfinished to have a problem. */
  public static Optional<Problem> of(Site site) {
    return site instanceof ReadSite read ? read.ground() : Optional.empty();
  }

  static Optional<Problem> of(ParsedSite parsed, Issues found, Path file) {
    boolean bounded = !parsed.statements(BoundaryStatement.class).isEmpty();
    if (!parsed.errors().isEmpty()
        || parsed.statements(DrawingStatement.class).isEmpty()
        || (bounded && !found.has(Code.EMPTY_SITE))) {
      return Optional.empty();
    }
    List<Statement> grids =
        parsed.statements(GridStatement.class).stream()
            .filter(grid -> bounded || grid.getSize() != null)
            .map(Statement.class::cast)
            .toList();
    String text =
        parsed.model().getStatements().stream()
            .filter(
                statement ->
                    grids.contains(statement)
                        || GROUND.stream().anyMatch(kind -> kind.isInstance(statement)))
            .map(statement -> parsed.span(statement).of(parsed.text()))
            .collect(Collectors.joining("\n"));
    ParsedSite ground = ParsedSite.parse(text);
    Compilation compiled = Statements.compile(ground, new Issues(ground), file);
    try {
      return Optional.of(Assembly.of(compiled).problem(compiled.estimate()))
          .filter(problem -> !problem.surveys().isEmpty());
    } catch (IllegalArgumentException faulty) {
      return Optional.empty(); // The site's own diagnostics tell of it once it has facilities.
    }
  }
}
