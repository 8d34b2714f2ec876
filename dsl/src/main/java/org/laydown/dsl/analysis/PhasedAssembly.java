package org.laydown.dsl.analysis;

import java.util.List;
import java.util.Optional;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.terms.Changes;
import org.laydown.dsl.statements.PhasedSite;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.Tradeoff;

/** The compiled phases of a site, from which the whole problem is put together at any estimate. */
record PhasedAssembly(
    List<String> names, List<Assembly> phases, List<Changes> changes, Optional<Tradeoff> tradeoff) {
  static PhasedAssembly of(PhasedSite site) {
    return new PhasedAssembly(
        site.schedule().names(),
        site.phases().stream().map(Assembly::of).toList(),
        site.phases().stream().map(Compilation::changes).toList(),
        site.phases().get(0).tradeoff());
  }

  Problem problem(Estimate estimate) {
    Phases.Builder builder = Phases.builder();
    boolean uncertain = false;
    for (int i = 0; i < names.size(); i++) {
      Problem phase = phases.get(i).problem(estimate);
      builder.add(names.get(i), changes.get(i).lasting(), phase);
      changes.get(i).addTo(builder, estimate);
      uncertain |= phase.estimate().isPresent() || changes.get(i).uncertain();
    }
    Problem.Builder whole = builder.whole();
    if (uncertain) {
      whole.estimates(estimate, this::problem);
    }
    if (tradeoff.isPresent()) {
      // A rule that applies in no phase has left no term.
      List<String> soft =
          whole.build().terms().stream().filter(term -> !term.hard()).map(Term::name).toList();
      whole.tradeoff(
          Tradeoff.of(
              tradeoff.get().name(),
              tradeoff.get().terms().stream().filter(soft::contains).toList()));
    }
    return whole.build();
  }
}
