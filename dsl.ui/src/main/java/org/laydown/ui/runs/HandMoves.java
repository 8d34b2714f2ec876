package org.laydown.ui.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.ui.space.SiteSpace;

/**
 * A layout and the moves made on it by hand. Both are kept by the names of phases and facilities,
 * so that they can be applied to a later version of the site.
 *
 * @param name where the layout comes from, as in {@link Scene#name}
 * @param source the run that it comes from, if any
 * @param held as in {@link Scene#held}
 * @param start the layout before the moves
 * @param moves where each moved facility stands
 */
record HandMoves(
    String name,
    @Nullable RunLayout source,
    boolean held,
    Map<Key, Placement> start,
    Map<Key, Placement> moves) {
  /** A facility in a phase, whose name is empty on a site without phases. */
  record Key(String phase, String facility) {
    static Key of(SitePhase phase, int facility) {
      return new Key(phase.name(), phase.problem().facilities().get(facility).name());
    }

    String words() {
      return phase.isEmpty() ? facility : facility + " (" + phase + ")";
    }
  }

  /**
   * The moves on one version of the site.
   *
   * @param scene empty if the plan should show that version as it is written
   * @param remarks sentences on what the edits have done to the moves
   */
  record Applied(Optional<Scene> scene, List<String> remarks) {}

  /** The layout and moves of a scene, which must have a layout. */
  static HandMoves of(Scene scene) {
    Layout layout = Objects.requireNonNull(scene.layout());
    Layout original = Objects.requireNonNullElse(scene.original(), layout);
    Map<Key, Placement> start = new LinkedHashMap<>();
    Map<Key, Placement> moves = new LinkedHashMap<>();
    for (SitePhase phase : SitePhase.all(scene.problem())) {
      for (int f = 0; f < phase.problem().facilities().size(); f++) {
        int index = phase.inWhole(f);
        start.put(Key.of(phase, f), original.of(index));
        if (!layout.of(index).equals(original.of(index))) {
          moves.put(Key.of(phase, f), layout.of(index));
        }
      }
    }
    return new HandMoves(scene.name(), scene.source(), scene.held(), start, moves);
  }

  /** Whether this is just a run's layout or the current one, with nothing of the user's own. */
  boolean untouched() {
    return moves.isEmpty() && !held;
  }

  HandMoves withoutMoves() {
    return new HandMoves(name, source, held, start, Map.of());
  }

  /** These moves after phases, facilities and locations have been given other names. */
  HandMoves renamed(
      Map<String, String> phases,
      Map<String, String> facilities,
      Function<Placement, Placement> places) {
    UnaryOperator<Map<Key, Placement>> rename =
        placements -> {
          Map<Key, Placement> renamed = new LinkedHashMap<>();
          placements.forEach(
              (key, at) -> {
                // The entry of one that was removed gives way to the one that takes over its name.
                if (!facilities.containsValue(key.facility())
                    && !phases.containsValue(key.phase())) {
                  renamed.put(
                      new Key(
                          phases.getOrDefault(key.phase(), key.phase()),
                          facilities.getOrDefault(key.facility(), key.facility())),
                      places.apply(at));
                }
              });
          return renamed;
        };
    return new HandMoves(name, source, held, rename.apply(start), rename.apply(moves));
  }

  /** Makes the moves on a version of the site. Those that it has no place for are left out. */
  Applied applyTo(SiteVersion latest) {
    Optional<Scene> ofRun =
        Optional.ofNullable(source)
            .filter(layout -> Runs.lists(layout.run()))
            .flatMap(RunLayout::scene)
            .filter(scene -> scene.site().inputs().equals(latest.inputs()));
    if (untouched() && (ofRun.isPresent() || name.equals(Scene.CURRENT))) {
      return new Applied(ofRun.or(() -> Optional.of(Scene.preview(latest))), List.of());
    }
    // The run's own problem has the estimate that the run was asked to use.
    SiteVersion site = ofRun.map(Scene::site).orElse(latest);
    List<String> remarks = new ArrayList<>();
    List<SitePhase> phases = SitePhase.all(site.problem());
    Map<Key, Placement> targets = targets(phases, remarks);
    if (targets.isEmpty() && !moves.isEmpty()) {
      return new Applied(Optional.empty(), remarks);
    }
    List<String> parked = new ArrayList<>();
    Map<String, Placement> lastPlaces = new HashMap<>();
    start.forEach((key, at) -> lastPlaces.putIfAbsent(key.facility(), at));
    List<Placement> before = new ArrayList<>();
    List<Placement> after = new ArrayList<>();
    for (SitePhase phase : phases) {
      Map<Integer, Placement> own = new LinkedHashMap<>();
      for (int f = 0; f < phase.problem().facilities().size(); f++) {
        if (targets.containsKey(Key.of(phase, f))) {
          own.put(f, targets.get(Key.of(phase, f)));
        }
      }
      Layout part = startIn(phase, own, lastPlaces, parked, remarks);
      if (part == null) {
        return new Applied(Optional.empty(), remarks);
      }
      before.addAll(part.placements());
      for (Map.Entry<Integer, Placement> target : own.entrySet()) {
        part = phase.problem().moved(part, target.getKey(), target.getValue());
      }
      after.addAll(part.placements());
    }
    remark(remarks, "Had no place in this layout, and got a free one: ", parked);
    Layout original = new Layout(before);
    Layout layout = new Layout(after);
    if (layout.equals(original) && name.equals(Scene.CURRENT)) {
      return new Applied(Optional.of(Scene.preview(site)), List.of());
    }
    RunLayout run = ofRun.isPresent() ? source : null;
    String title = source != null && run == null ? "Layout of " + name : name;
    return new Applied(
        Optional.of(new Scene(site, title, original, run, null, held).trying(layout)), remarks);
  }

  private Map<Key, Placement> targets(List<SitePhase> phases, List<String> remarks) {
    Map<Key, Placement> targets = new LinkedHashMap<>();
    List<String> removed = new ArrayList<>();
    List<String> homeless = new ArrayList<>();
    moves.forEach(
        (key, at) -> {
          SitePhase phase =
              phases.stream()
                  .filter(each -> each.name().equals(key.phase()))
                  .findFirst()
                  .orElse(null);
          OptionalInt there = phase == null ? OptionalInt.empty() : phase.find(key.facility());
          if (phase == null || there.isEmpty()) {
            removed.add(key.words());
          } else {
            phase
                .space()
                .find(phase.facility(there.getAsInt()), at)
                .ifPresentOrElse(found -> targets.put(key, found), () -> homeless.add(key.words()));
          }
        });
    remark(remarks, "Moved by hand, but no longer in the site: ", removed);
    remark(remarks, "Moved by hand to a place that the site no longer has: ", homeless);
    return targets;
  }

  /**
   * A phase's layout before the moves, or null if it has no room for one.
   *
   * @param lastPlaces where each facility stood last, for one that is new to the phase. It is
   *     brought up to date.
   */
  private @Nullable Layout startIn(
      SitePhase phase,
      Map<Integer, Placement> targets,
      Map<String, Placement> lastPlaces,
      List<String> parked,
      List<String> remarks) {
    List<Facility> facilities = phase.problem().facilities();
    SiteSpace space = phase.space();
    List<Placement> taken = new ArrayList<>();
    Function<Integer, Optional<Placement>> current = phase.problem()::current;
    Function<Integer, Optional<Placement>> kept =
        f ->
            Optional.ofNullable(start.get(Key.of(phase, f)))
                .flatMap(at -> space.find(facilities.get(f), at));
    Function<Integer, Optional<Placement>> last =
        f ->
            Optional.ofNullable(lastPlaces.get(facilities.get(f).name()))
                .flatMap(at -> space.find(facilities.get(f), at));
    Map<Integer, Placement> placed = new HashMap<>();
    for (var choice :
        name.equals(Scene.CURRENT) ? List.of(current, kept, last) : List.of(kept, last)) {
      for (int f = 0; f < facilities.size(); f++) {
        Placement at = placed.containsKey(f) ? null : choice.apply(f).orElse(null);
        if (at != null && (phase.problem().holds(at) > 1 || space.available(at, taken))) {
          placed.put(f, at);
          taken.add(at);
        }
      }
    }
    // A facility without a place must not take one that a move is about to claim.
    taken.addAll(targets.values());
    List<Placement> placements = new ArrayList<>();
    for (int f = 0; f < facilities.size(); f++) {
      Facility facility = facilities.get(f);
      if (!placed.containsKey(f)) {
        Placement at =
            current
                .apply(f)
                .filter(today -> space.available(today, taken))
                .or(() -> space.vacancy(facility, taken))
                .or(() -> space.vacancy(facility, placed.values()))
                .orElse(null);
        if (at == null) {
          remarks.add(
              "Your moves return once there is a place for " + Key.of(phase, f).words() + ".");
          return null;
        }
        placed.put(f, at);
        taken.add(at);
        if (!moves.containsKey(Key.of(phase, f))) {
          parked.add(Key.of(phase, f).words());
        }
      }
      placements.add(placed.get(f));
      lastPlaces.put(facility.name(), placed.get(f));
    }
    return new Layout(placements);
  }

  private static void remark(List<String> remarks, String opening, List<String> facilities) {
    int most = 5;
    if (!facilities.isEmpty()) {
      remarks.add(
          opening
              + String.join(", ", facilities.subList(0, Math.min(most, facilities.size())))
              + (facilities.size() > most ? " and " + (facilities.size() - most) + " more." : "."));
    }
  }
}
