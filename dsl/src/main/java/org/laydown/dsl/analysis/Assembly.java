package org.laydown.dsl.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Survey;
import org.laydown.solver.api.Terrain;
import org.laydown.solver.api.Tradeoff;

/** The compiled parts of a site, from which its problem is put together at any estimate. */
record Assembly(
    String title,
    List<Facility> facilities,
    Space space,
    List<CompiledTerm> clauses,
    List<Feature> features,
    Map<Integer, Placement> current,
    Map<String, Map<Integer, Placement>> layouts,
    Frame frame,
    String unit,
    List<Survey> surveys,
    Optional<Terrain> terrain,
    Optional<Tradeoff> tradeoff) {
  /** It keeps nothing of the parser's, since a problem holds on to it. */
  static Assembly of(Compilation compiled) {
    Map<String, Map<Integer, Placement>> layouts = new LinkedHashMap<>();
    compiled.layouts().forEach((name, layout) -> layouts.put(name, layout.placements()));
    return new Assembly(
        compiled.title(),
        compiled.inventory().facilities(),
        compiled.space().space(),
        compiled.terms(),
        compiled.features(),
        compiled.current().placements(),
        layouts,
        compiled.space().frame(),
        compiled.context().drawings().unitSymbol(),
        compiled.context().drawings().surveys(),
        compiled.ground().terrainIfUsed(),
        compiled.tradeoff().filter(aim -> compiled.context().phase().names().isEmpty()));
  }

  /** The trade-off without the rules that do not apply here. */
  private Tradeoff ofOwnTerms(Tradeoff written) {
    List<String> own = clauses.stream().map(clause -> clause.term().name()).toList();
    return Tradeoff.of(written.name(), written.terms().stream().filter(own::contains).toList());
  }

  Problem problem(Estimate estimate) {
    Problem.Builder builder =
        Problem.builder(facilities, space).title(title).frame(frame).unit(unit);
    surveys.forEach(builder::underlay);
    terrain.ifPresent(builder::terrain);
    clauses.forEach(clause -> clause.addTo(builder, estimate));
    tradeoff.map(this::ofOwnTerms).ifPresent(builder::tradeoff);
    features.forEach(builder::show);
    current.forEach(builder::current);
    layouts.forEach(builder::layout);
    if (clauses.stream().anyMatch(CompiledTerm::uncertain)) {
      builder.estimates(estimate, this::problem);
    }
    return builder.build();
  }
}
