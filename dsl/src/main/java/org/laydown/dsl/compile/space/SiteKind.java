package org.laydown.dsl.compile.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbols;

/** The two kinds of site. */
public enum SiteKind {
  LOCATIONS,
  GRID;

  /**
   * A part of a statement that only one kind of site can have.
   *
   * @param decisive whether it makes the site one of that kind, whatever else the text holds
   */
  public record Need(SiteKind kind, EObject part, boolean decisive) {}

  /** The kind that a text shows by its declarations; empty until it has a grid or a location. */
  public static Optional<SiteKind> shown(List<Need> needs, Symbols symbols) {
    if (needs.stream().anyMatch(Need::decisive)) {
      return Optional.of(GRID);
    }
    return symbols.count(Kind.LOCATION) > 0 ? Optional.of(LOCATIONS) : Optional.empty();
  }

  /** The kind of a site. Statements of the other kind are reported, and so is a site of neither. */
  static SiteKind of(Context context, List<Need> needs) {
    List<EObject> ofLocations = parts(needs, LOCATIONS);
    List<EObject> ofGrid = parts(needs, GRID);
    Optional<Need> grid = needs.stream().filter(Need::decisive).findFirst();
    if (grid.isPresent()) {
      if (!ofLocations.isEmpty()) {
        refuse(
                context,
                ofLocations,
                ("This site has a grid (line " + context.line(grid.get().part) + "), so it cannot")
                    + " have locations, junctions or roads. Use zones, or remove the grid.")
            .related(grid.get().part, "The grid");
      }
      return GRID;
    }
    boolean located = context.symbols().count(Kind.LOCATION) > 0;
    if (!ofGrid.isEmpty()) {
      refuse(
          context,
          ofGrid,
          located
              ? "This site has locations, and sizes, outlines and doors belong to a grid. Use \"area\", or replace the locations by a grid."
              : "Sizes, outlines and doors need a grid. Add one: grid 100 x 80 cell 5");
    } else if (!located && context.symbols().count(Kind.FACILITY) > 0) {
      context
          .issues()
          .add(
              Code.EMPTY_SITE,
              context.symbols().all(Kind.FACILITY).get(0).declaration(),
              "The facilities have nowhere to stand. Add locations (locations 1..12) or a grid"
                  + " (grid 100 x 80 cell 5).");
      context.issues().close();
    }
    return !located && !ofGrid.isEmpty() ? GRID : LOCATIONS;
  }

  private static List<EObject> parts(List<Need> needs, SiteKind kind) {
    List<EObject> parts = new ArrayList<>();
    for (Need need : needs) {
      if (need.kind == kind) {
        parts.add(need.part);
      }
    }
    return parts;
  }

  private static Issues.Draft refuse(Context context, List<EObject> parts, String message) {
    Issues.Draft draft = context.issues().add(Code.MIXED_SITE, parts.get(0), message);
    parts.forEach(part -> draft.related(part, "Also here"));
    context.issues().close();
    return draft;
  }
}
