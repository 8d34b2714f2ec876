package org.laydown.ui.runs;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Problem;
import org.laydown.ui.space.SiteSpace;

/**
 * One phase of a site, or all of a site that has none, so that the views treat both alike. The plan
 * shows one at a time. Scenes and selections count facilities as the whole does.
 */
public record SitePhase(Problem whole, int index) {
  /** In order; never empty. */
  public static List<SitePhase> all(Problem whole) {
    int count = whole.phases().map(phases -> phases.all().size()).orElse(1);
    return IntStream.range(0, count).mapToObj(index -> new SitePhase(whole, index)).toList();
  }

  /** The one that a facility of the whole belongs to. */
  public static SitePhase of(Problem whole, int facility) {
    return new SitePhase(
        whole, whole.phases().map(phases -> phases.of(facility).index()).orElse(0));
  }

  /** The names of the facilities that are on site at any time. */
  public static List<String> facilityNames(Problem whole) {
    return all(whole).stream()
        .flatMap(phase -> phase.problem().facilities().stream())
        .map(Facility::name)
        .distinct()
        .toList();
  }

  /** Empty on a site without phases. */
  public Optional<Phase> phase() {
    return whole.phases().map(phases -> phases.all().get(index));
  }

  /** The empty text on a site without phases. */
  public String name() {
    return phase().map(Phase::name).orElse("");
  }

  /** The site as it is then. */
  public Problem problem() {
    return phase().map(Phase::problem).orElse(whole);
  }

  public SiteSpace space() {
    return SiteSpace.of(problem());
  }

  /** The whole's index for one of this phase's facilities. */
  public int inWhole(int facility) {
    return phase().map(phase -> phase.inWhole(facility)).orElse(facility);
  }

  /** This phase's index for one of the whole's facilities that belongs to it. */
  public int own(int facility) {
    return facility - inWhole(0);
  }

  /** One of the whole's facilities that belongs to this phase, as it was declared. */
  public Facility facility(int ofWhole) {
    return problem().facilities().get(own(ofWhole));
  }

  /** The whole's index for the facility of that name in this phase, if it is on site. */
  public OptionalInt find(String name) {
    List<Facility> facilities = problem().facilities();
    return IntStream.range(0, facilities.size())
        .filter(f -> facilities.get(f).name().equals(name))
        .map(this::inWhole)
        .findFirst();
  }
}
