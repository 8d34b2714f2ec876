package org.laydown.ui.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.ui.space.SiteSpace;

/**
 * A layout and the moves made on it by hand. Both are kept by the facilities' names, so that they
 * can be applied to a later version of the site.
 *
 * @param name where the layout comes from, as in {@link Scene#name}
 * @param source the run that it comes from, if any
 * @param start the layout before the moves
 * @param moves where each moved facility stands
 */
record HandMoves(
    String name,
    @Nullable RunLayout source,
    Map<String, Placement> start,
    Map<String, Placement> moves) {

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
    Map<String, Placement> start = new HashMap<>();
    Map<String, Placement> moves = new LinkedHashMap<>();
    List<Facility> facilities = scene.problem().facilities();
    for (int f = 0; f < facilities.size(); f++) {
      start.put(facilities.get(f).name(), original.of(f));
      if (!layout.of(f).equals(original.of(f))) {
        moves.put(facilities.get(f).name(), layout.of(f));
      }
    }
    return new HandMoves(scene.name(), scene.source(), start, moves);
  }

  /** Whether this is just a run's layout or the current one, with nothing of the user's own. */
  boolean untouched() {
    return moves.isEmpty() && !name.equals(Scene.EDITED);
  }

  HandMoves withoutMoves() {
    return new HandMoves(name, source, start, Map.of());
  }

  /** These moves after facilities and locations have been given other names. */
  HandMoves renamed(Map<String, String> facilities, Function<Placement, Placement> places) {
    return new HandMoves(
        name, source, renamed(start, facilities, places), renamed(moves, facilities, places));
  }

  private static Map<String, Placement> renamed(
      Map<String, Placement> placements,
      Map<String, String> facilities,
      Function<Placement, Placement> places) {
    Map<String, Placement> renamed = new LinkedHashMap<>();
    placements.forEach(
        (facility, at) -> {
          // A removed facility's entry gives way to the facility that takes over its name.
          if (!facilities.containsValue(facility)) {
            renamed.put(facilities.getOrDefault(facility, facility), places.apply(at));
          }
        });
    return renamed;
  }

  /** Makes the moves on a version of the site. Those that it has no place for are left out. */
  Applied applyTo(SiteVersion latest) {
    Optional<Scene> ofRun =
        Optional.ofNullable(source)
            .filter(layout -> Runs.all().contains(layout.run()))
            .flatMap(RunLayout::scene)
            .filter(scene -> scene.site().inputs().equals(latest.inputs()));
    if (untouched() && (ofRun.isPresent() || name.equals(Scene.CURRENT))) {
      return new Applied(ofRun.or(() -> Optional.of(Scene.preview(latest))), List.of());
    }
    // The run's own problem has the estimate that the run was asked to use.
    SiteVersion site = ofRun.map(Scene::site).orElse(latest);
    List<String> remarks = new ArrayList<>();
    Map<Integer, Placement> targets = targets(site, remarks);
    boolean nothingLeft = targets.isEmpty() && !moves.isEmpty();
    Layout original = nothingLeft ? null : startOn(site, remarks);
    if (original == null) {
      return new Applied(Optional.empty(), remarks);
    }
    Layout layout = original;
    for (Map.Entry<Integer, Placement> target : targets.entrySet()) {
      layout = layout.moved(target.getKey(), target.getValue());
    }
    if (layout.equals(original) && name.equals(Scene.CURRENT)) {
      return new Applied(Optional.of(Scene.preview(site)), List.of());
    }
    RunLayout run = ofRun.isPresent() ? source : null;
    String title = source != null && run == null ? "Layout of " + name : name;
    return new Applied(
        Optional.of(new Scene(site, title, original, run, null).trying(layout)), remarks);
  }

  private Map<Integer, Placement> targets(SiteVersion site, List<String> remarks) {
    List<Facility> facilities = site.problem().facilities();
    List<String> names = facilities.stream().map(Facility::name).toList();
    Map<Integer, Placement> targets = new LinkedHashMap<>();
    List<String> removed = new ArrayList<>();
    List<String> homeless = new ArrayList<>();
    moves.forEach(
        (facility, at) -> {
          int f = names.indexOf(facility);
          if (f < 0) {
            removed.add(facility);
          } else {
            site.space()
                .find(facilities.get(f), at)
                .ifPresentOrElse(found -> targets.put(f, found), () -> homeless.add(facility));
          }
        });
    remark(remarks, "Moved by hand, but no longer in the site: ", removed);
    remark(remarks, "Moved by hand to a place that the site no longer has: ", homeless);
    return targets;
  }

  /** The layout before the moves, or null if the site has no room for one. */
  private @Nullable Layout startOn(SiteVersion site, List<String> remarks) {
    List<Facility> facilities = site.problem().facilities();
    SiteSpace space = site.space();
    Set<Placement> taken = new HashSet<>();
    Function<Integer, Optional<Placement>> current = site.problem()::current;
    Function<Integer, Optional<Placement>> kept =
        f ->
            Optional.ofNullable(start.get(facilities.get(f).name()))
                .flatMap(at -> space.find(facilities.get(f), at));
    Map<Integer, Placement> placed = new HashMap<>();
    for (var choice : name.equals(Scene.CURRENT) ? List.of(current, kept) : List.of(kept)) {
      for (int f = 0; f < facilities.size(); f++) {
        Placement at = placed.containsKey(f) ? null : choice.apply(f).orElse(null);
        if (at != null && space.available(at, taken)) {
          placed.put(f, at);
          taken.add(at);
        }
      }
    }
    // A facility without a place must not take one that a move is about to claim.
    taken.addAll(targets(site, new ArrayList<>()).values());
    List<String> parked = new ArrayList<>();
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
          remarks.add("Your moves return once there is a place for " + facility.name() + ".");
          return null;
        }
        placed.put(f, at);
        taken.add(at);
        if (!moves.containsKey(facility.name())) {
          parked.add(facility.name());
        }
      }
      placements.add(placed.get(f));
    }
    remark(remarks, "Had no place in this layout, and got a free one: ", parked);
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
