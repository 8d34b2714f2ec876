package org.laydown.dsl.compile.terms;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.space.GridSpace;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.Placing;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.solver.api.Placement;

/**
 * Today's layout, or a named one. It may leave facilities out; a fixed one then stands where it is
 * fixed.
 */
public final class Current {
  /** A place that a table's row gives. */
  private record Listed(Statement table, Placement at, String row) {}

  private final Context context;
  private final Inventory inventory;
  private final String title;

  private final Map<Integer, Placement> placements = new HashMap<>();
  private final Map<Integer, Placing> placings = new HashMap<>();
  private final Map<Placement, Integer> holders = new HashMap<>();
  private final Map<Integer, Listed> listed = new LinkedHashMap<>();
  private @Nullable Statement statement;

  /**
   * @param title what messages call it after "the"
   */
  public Current(Context context, Inventory inventory, String title) {
    this.title = title;
    this.context = context;
    this.inventory = inventory;
  }

  /** Notes where a table puts a facility. A block that names it goes first. */
  public void list(Statement table, int facility, Placement at, String row) {
    listed.put(facility, new Listed(table, at, row));
  }

  /** Without a block, the tables' places are the layout. */
  public void finish(Map<Integer, Placement> fixed) {
    if (statement == null && !listed.isEmpty()) {
      read(listed.values().iterator().next().table, List.of(), fixed);
    }
  }

  /** Takes the placings of a block, and for those that it leaves out a table's or the fixed one. */
  public void read(Statement block, List<Placing> written, Map<Integer, Placement> fixed) {
    statement = block;
    for (Placing placing : written) {
      inventory
          .read(placing)
          .ifPresent(read -> place(placing, read.facility(), read.placement(), fixed));
    }
    listed.keySet().removeAll(placings.keySet());
    listed.forEach(this::placeListed);
    fixed.forEach(
        (facility, at) -> {
          if (!placements.containsKey(facility) && (mayShare(at) || !holders.containsKey(at))) {
            placements.put(facility, at);
            holders.put(at, facility);
          }
        });
  }

  private void place(Placing placing, int facility, Placement at, Map<Integer, Placement> fixed) {
    String name = inventory.name(facility);
    if (inventory.hasOutline(facility)) {
      refuse(placing, name + " stands where its outline is, in every layout. Leave it out.");
      return;
    }
    Placing earlier = placings.putIfAbsent(facility, placing);
    if (earlier != null) {
      refuse(placing, name + " has two places in the " + title + ". Remove one.")
          .related(earlier, "The other place");
      return;
    }
    if (placing.isRotated()
        && !inventory.size(facility).rotatable()
        && !at.equals(fixed.get(facility))) {
      refuse(placing, name + " cannot be rotated. Remove \"rotated\", or declare it \"rotatable\".")
          .related(inventory.declaration(facility), "Declared here");
      return;
    }
    Integer holder = mayShare(at) ? null : holders.putIfAbsent(at, facility);
    if (holder != null) {
      refuse(
              placing,
              (inventory.name(holder)
                      + " and "
                      + name
                      + " both stand at "
                      + inventory.space().words(at))
                  + " in the "
                  + title
                  + ". A location holds one facility: move one.")
          .related(span(holder), inventory.name(holder) + " stands there too");
      return;
    }
    placements.put(facility, at);
  }

  private void placeListed(int facility, Listed row) {
    Integer holder = mayShare(row.at) ? null : holders.putIfAbsent(row.at, facility);
    if (holder == null) {
      placements.put(facility, row.at);
    } else {
      context
          .issues()
          .add(
              Code.BAD_CURRENT,
              span(facility),
              row.row
                  + ": "
                  + inventory.name(holder)
                  + " and "
                  + inventory.name(facility)
                  + " both stand at "
                  + inventory.space().words(row.at)
                  + ". A location holds one facility: move one.");
    }
  }

  /** Whether a layout with several facilities there can be scored. */
  private boolean mayShare(Placement at) {
    return inventory.space().scoresClashes() || inventory.space().capacity(at) > 1;
  }

  private Issues.Draft refuse(Placing placing, String message) {
    return context.issues().add(Code.BAD_CURRENT, placing, message);
  }

  public String title() {
    return title;
  }

  /** Whether the text has a current layout. */
  public boolean given() {
    return statement != null;
  }

  /** Where the facilities stand today, by their indexes. */
  public Map<Integer, Placement> placements() {
    return placements;
  }

  /** Whether the block or a table places a facility. */
  public boolean names(int facility) {
    return placings.containsKey(facility) || listed.containsKey(facility);
  }

  /** Where the block places a facility, or else its keyword. Only for a given layout. */
  public Span span(int facility) {
    if (listed.containsKey(facility)) {
      return inventory.declaration(facility);
    }
    Placing placing = placings.get(facility);
    return placing != null
        ? context.parsed().span(placing)
        : context.head(Objects.requireNonNull(statement));
  }

  /**
   * Warns of each free facility that stands between the grid's lines, where no search leaves it.
   */
  public void checkOnLines(GridSpace grid, Set<Integer> fixed) {
    new TreeMap<>(placements)
        .forEach(
            (facility, at) -> {
              Placement nearest = grid.onLines(at);
              if (!fixed.contains(facility) && !grid.same(at, nearest)) {
                context
                    .issues()
                    .add(
                        Code.CURRENT_OFF_GRID,
                        span(facility),
                        (inventory.name(facility)
                                + " stands between the grid's lines, so it has moved in every layout that the search finds.")
                            + (" Write the nearest corner, "
                                + grid.words(nearest)
                                + ", or fix it where it stands."));
              }
            });
  }
}
