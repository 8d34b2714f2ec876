package org.laydown.dsl.statements;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.space.SiteGround;
import org.laydown.dsl.compile.terms.Barred;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.Terrain;

/** The constraints and checks that follow from the ground as a whole, and from no one statement. */
final class GroundTerms {
  /** A door that is written further than this from its building, in metres, is likely a slip. */
  private static final double FAR_DOOR = 2;

  private final Compilation site;
  private final Context context;
  private final SiteGround ground;

  /** The pairs between which some term measures a walk, the lower index first. */
  private final Set<List<Integer>> walks = new LinkedHashSet<>();

  private GroundTerms(Compilation site) {
    this.site = site;
    context = site.context();
    ground = site.ground();
  }

  static void add(Compilation site) {
    GroundTerms terms = new GroundTerms(site);
    site.matrices().takeWalked();
    terms.keepWithinBoundary();
    site.walking().forEach(term -> term.terms().forEach(terms::noteWalks));
    terms.walks.addAll(site.rules().hiddenWalks());
    site.ground().doors().forEach(terms::checkDoors);
    if (!site.context().issues().meaningless() && !site.context().issues().has(Code.NO_DOOR_OPEN)) {
      site.matrices().walking().ifPresent(terms::requireWalks);
    }
  }

  private void keepWithinBoundary() {
    site.space()
        .outside()
        .ifPresent(
            outside -> {
              Source source =
                  context.parsed().source(site.space().boundary().orElseThrow().statement());
              Term term =
                  new Term.Unary(
                      "boundary",
                      true,
                      source,
                      new Barred(PlaceConstraints.everyone(site), outside));
              site.add(CompiledTerm.of(CompiledTerm.Sort.BOUNDARY, term));
            });
  }

  private void noteWalks(Term term) {
    if (term instanceof Term.Pairwise pairwise) {
      for (Product product : pairwise.products()) {
        Flows links = product.flows();
        for (int link = 0; link < links.size(); link++) {
          if (links.from(link) != links.to(link)) {
            walks.add(
                List.of(
                    Math.min(links.from(link), links.to(link)),
                    Math.max(links.from(link), links.to(link))));
          }
        }
      }
    }
  }

  /** Rules out the places to which no walk leads, if the ground has any. */
  private void requireWalks(Symbol matrix) {
    Terrain terrain = ground.terrain();
    if (walks.isEmpty() || terrain.connected()) {
      return;
    }
    Flows.Builder pairs = Flows.builder();
    walks.forEach(pair -> pairs.add(pair.get(0), pair.get(1), 1));
    Term term =
        new Term.Pairwise(
            context.written(matrix.statement()),
            true,
            context.parsed().source(matrix.statement()),
            List.of(new Product(pairs.build(), terrain.noWalk())),
            null);
    site.add(CompiledTerm.of(CompiledTerm.Sort.WALK, term).restingOnGround());
  }

  private void checkDoors(int facility, List<SiteGround.Door> doors) {
    String name = site.inventory().name(facility);
    if (context.issues().meaningless()) {
      return;
    }
    if (!site.fixed().containsKey(facility)) {
      context
          .issues()
          .add(
              Code.BAD_GROUND,
              doors.get(0).written(),
              name
                  + " is free to move, so a door cannot be put at a point of the site. Fix it, or remove the door.");
      return;
    }
    double metre = 1 / context.drawings().unit().metres();
    List<Point> moved = ground.terrain().doors(facility);
    List<Boolean> blocked = moved.stream().map(door -> ground.blocked(door, metre / 1000)).toList();
    boolean shutIn =
        !blocked.contains(false) && walks.stream().anyMatch(pair -> pair.contains(facility));
    for (int i = 0; i < doors.size(); i++) {
      SiteGround.Door door = doors.get(i);
      Point at = moved.get(i);
      double away = Math.hypot(at.x() - door.point().x(), at.y() - door.point().y());
      Optional<String> obstacle = ground.obstacleAt(at).or(() -> ground.obstacleAt(door.point()));
      if (blocked.get(i)) {
        context
            .issues()
            .add(
                shutIn ? Code.NO_DOOR_OPEN : Code.DOUBTFUL_DOOR,
                door.written(),
                ("This door of "
                        + name
                        + obstacle
                            .map(zone -> " lies in the obstacle " + Words.name(zone))
                            .orElse(" opens onto another building or the boundary"))
                    + ", so no walk leads to it. Move the door, or what is in its way.");
      } else if (away > FAR_DOOR * metre
          || (away > 0 && obstacle.isPresent() && ground.obstacleAt(at).isEmpty())) {
        context
            .issues()
            .add(
                Code.DOUBTFUL_DOOR,
                door.written(),
                ("This door lies "
                        + obstacle
                            .map(zone -> "in the obstacle " + Words.name(zone) + ", ")
                            .orElse(""))
                    + (Words.rounded(away)
                        + " from the outline of "
                        + name
                        + ". It is taken to be at ")
                    + (site.space().grid().orElseThrow().words(at)
                        + ". If that is not meant, check its coordinates."));
      }
    }
  }
}
