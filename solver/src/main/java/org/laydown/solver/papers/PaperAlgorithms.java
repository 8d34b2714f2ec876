package org.laydown.solver.papers;

import java.util.List;
import org.laydown.solver.api.Algorithm;

/** The papers' algorithms. None of their classes is loaded until they are asked for. */
public final class PaperAlgorithms {
  private PaperAlgorithms() {}

  public static List<Algorithm> all() {
    return List.of(
        new Ga(),
        new Pso(),
        new Aco(),
        new AcoLs(),
        new AcoPa(),
        new AcoGls(),
        new Mmas(),
        new MmasGa(),
        new OptAiNet(),
        new LoptAiNet(),
        new Csa(),
        new Acs());
  }
}
