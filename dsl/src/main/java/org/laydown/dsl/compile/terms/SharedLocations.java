package org.laydown.dsl.compile.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Term;

/** The constraint of each location that holds several facilities. */
public final class SharedLocations {
  private SharedLocations() {}

  public static List<CompiledTerm> of(Context context, Inventory inventory) {
    double[] areas =
        IntStream.range(0, inventory.facilities().size())
            .mapToDouble(f -> inventory.areas().getOrDefault(f, 0.0))
            .toArray();
    List<CompiledTerm> terms = new ArrayList<>();
    for (Location location : inventory.space().shared()) {
      int count = inventory.space().capacity(location);
      Double area = location.area();
      String name =
          Words.location(location)
              + (area == null ? "" : " area " + Words.number(area))
              + " holds "
              + count;
      Source source =
          context
              .issues()
              .source(context.symbols().all(Kind.LOCATION).get(location.index()).declaration());
      terms.add(
          CompiledTerm.of(
              CompiledTerm.Sort.HOLDS,
              new Term.Unary(name, true, source, JointCost.holds(location, count, areas))));
    }
    return terms;
  }
}
