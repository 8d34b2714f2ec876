package org.laydown.dsl.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.matrices.MatrixShape;
import org.laydown.dsl.compile.space.Outlines;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.dsl.syntax.ast.BoundaryStatement;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Footprint;

/** What the phases of one site must have in common. */
public final class AcrossPhases {
  private AcrossPhases() {}

  /**
   * Has a grid without a size cover the boundaries of all phases. Call it once the grid is laid.
   */
  public static void coverBoundaries(List<Compilation> phases) {
    List<Footprint> plots = new ArrayList<>();
    for (Compilation phase : phases) {
      if (phase.space().grid().filter(grid -> !grid.sized()).isPresent()) {
        phase.context().statements(BoundaryStatement.class).stream()
            .findFirst()
            .flatMap(
                given ->
                    Outlines.read(
                        phase.context(),
                        phase.space().frame(),
                        given.getOutline(),
                        false,
                        "The boundary"))
            .ifPresent(region -> plots.add(region.bounds()));
      }
    }
    phases.forEach(phase -> phase.space().grid().ifPresent(grid -> grid.alsoCover(plots)));
  }

  /**
   * Shares the attributes, and refuses what differs that must not. Call it once all is declared.
   */
  public static void compareDeclarations(Context whole, List<Compilation> phases) {
    Inventory.share(phases.stream().map(Compilation::inventory).toList());
    for (Compilation phase : phases) {
      phase
          .context()
          .symbols()
          .all(Kind.GROUP)
          .forEach(group -> compareMembers(whole, phases, phase, group));
      for (Symbol matrix : phase.context().symbols().all(Kind.MATRIX)) {
        compareShapes(
            whole, matrix, whole.symbols().find(Kind.MATRIX, matrix.name()).orElse(matrix));
      }
    }
    if (phases.stream().noneMatch(phase -> phase.context().issues().meaningless())
        && phases.stream()
            .anyMatch(
                phase -> !phase.space().locations().equals(phases.get(0).space().locations()))) {
      Symbol drawn =
          whole.symbols().all(Kind.LOCATION).get(whole.symbols().count(Kind.LOCATION) - 1);
      whole
          .issues()
          .add(
              Code.BAD_PHASE,
              drawn.declaration(),
              "The phases have different drawings, which give different locations. Take this layer from a drawing that is named first, outside all blocks, and block the locations that a phase lacks.");
    }
  }

  private static void compareMembers(
      Context whole, List<Compilation> phases, Compilation phase, Symbol group) {
    int first = whole.symbols().find(Kind.GROUP, group.name()).orElseThrow().phases().nextSetBit(0);
    Symbols earlier = phases.get(first).context().symbols();
    Symbol other = earlier.find(Kind.GROUP, group.name()).orElseThrow();
    List<Kind> own = kinds(phase.context().symbols(), group);
    List<Kind> others = kinds(earlier, other);
    if (!own.isEmpty() && !others.isEmpty() && Collections.disjoint(own, others)) {
      whole
          .issues()
          .add(
              Code.BAD_GROUP,
              group.declaration(),
              ("The group "
                      + Words.name(group.name())
                      + " holds "
                      + own.get(0).plural()
                      + " here, but "
                      + others.get(0).plural())
                  + (" on line "
                      + whole.line(other.statement())
                      + ". Only its members change between phases. Give each its own name."))
          .related(other.declaration(), "The other " + Words.name(group.name()));
      whole.issues().close(); // each use would be at fault in one of the phases
    }
  }

  private static List<Kind> kinds(Symbols symbols, Symbol group) {
    return Stream.of(Kind.values())
        .filter(kind -> symbols.members(group, kind).isPresent())
        .toList();
  }

  private static void compareShapes(Context whole, Symbol matrix, Symbol first) {
    MatrixShape own = MatrixShape.of(matrix).orElse(null);
    MatrixShape other = MatrixShape.of(first).orElse(null);
    if (own != null && other != null && own != other) {
      whole
          .issues()
          .add(
              Code.WRONG_SHAPE,
              matrix.declaration(),
              (Words.name(matrix.name())
                      + " is "
                      + own.written()
                      + " here, but "
                      + other.written()
                      + " on line ")
                  + (whole.line(first.statement())
                      + ". Only a matrix's numbers change between phases. Give each its own name."))
          .related(first.declaration(), "The other " + Words.name(matrix.name()));
    }
  }
}
