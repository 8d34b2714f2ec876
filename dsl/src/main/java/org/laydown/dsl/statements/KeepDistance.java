package org.laydown.dsl.statements;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.matrices.SiteMatrix;
import org.laydown.dsl.compile.space.Frontage;
import org.laydown.dsl.compile.space.Places;
import org.laydown.dsl.compile.space.SiteSpace;
import org.laydown.dsl.compile.terms.AnyOfFixed;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Resolver;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.KeepStatement;
import org.laydown.dsl.syntax.ast.NameRange;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.geometry.ScaledMeasure;
import org.laydown.solver.score.AnyOffence;
import org.laydown.solver.score.AreaLimit;
import org.laydown.solver.score.AreaOffences;
import org.laydown.solver.score.AreaRule;

/** Compiles the forms of {@code keep} that measure: 1 for each pair that is too near or too far. */
final class KeepDistance {
  /** The word for the boundary, unless the file declares something of that name. */
  private static final String BOUNDARY = "boundary";

  private final Compilation site;
  private final Context context;
  private final KeepStatement keep;
  private final boolean atLeast;

  /** In the site's unit. */
  private final double limit;

  private final List<Symbol> kept = new ArrayList<>();
  private final List<Symbol> others = new ArrayList<>();

  /** For each zone that is named, and the boundary: the placements that offend against it. */
  private final List<AreaRule> areas = new ArrayList<>();

  KeepDistance(Compilation site, KeepStatement keep) {
    this.site = site;
    this.keep = keep;
    context = site.context();
    atLeast = keep.isAtLeast() || keep.isApart();
    limit = keep.isNextTo() ? 0 : context.length(keep.getDistance(), "A distance");
  }

  void compile() {
    boolean resolved = resolve();
    if (!suitsSite()) {
      return;
    }
    boolean byMatrix =
        keep.getMatrix() != null
            || (site.space().grid().isEmpty() && (areas.isEmpty() || !others.isEmpty()));
    Optional<SiteMatrix> matrix = byMatrix ? KeepMatrix.of(site, keep) : Optional.empty();
    double bytes = (double) Limits.BYTES_A_LINK * kept.size() * others.size();
    if (!resolved
        || (byMatrix && matrix.isEmpty())
        || !context.issues().heapHolds(keep, "This constraint", bytes)) {
      return;
    }
    if (areas.isEmpty() && !keep.isAny() && pairs((a, b) -> true).size() == 0) {
      context
          .issues()
          .add(
              Code.NEVER_MATCHES,
              keep,
              "This keeps a facility only from itself, so it has no effect. Name another one.");
    }
    if (matrix.isPresent()) {
      SiteMatrix used = matrix.get();
      double bound = KeepMatrix.limit(context, keep.getDistance(), used);
      site.add(
          CompiledTerm.of(
              CompiledTerm.Sort.KEEP,
              used.uncertain(),
              at -> term(used.worse(at, atLeast), bound, used.unit(), used.walks())));
      return;
    }
    site.add(
        CompiledTerm.of(
            CompiledTerm.Sort.KEEP,
            term(
                keep.isInReach() ? Measure.REACH : Measure.GAP,
                limit,
                context.drawings().unitSymbol(),
                false)));
    if (keep.isInReach()) {
      others.forEach(crane -> site.show(new Feature.Reach(crane.index(), limit)));
    } else if (keep.isAtLeast() && limit > 0) {
      (kept.size() <= others.size() ? kept : others)
          .forEach(one -> site.show(new Feature.Clearance(one.index(), limit)));
    }
  }

  /** Resolves both lists, and tells whether all of them could be. */
  private boolean resolve() {
    Resolver resolver = context.resolver();
    Optional<List<Symbol>> left = resolver.list(Kind.FACILITY, keep.getFacilities());
    left.ifPresent(kept::addAll);
    List<NameRange> named = new ArrayList<>(keep.getOthers());
    boolean bounded = !named.removeIf(this::isBoundary) || addBoundary();
    List<Kind> kinds = List.of(Kind.FACILITY, Kind.ZONE);
    Optional<List<Symbol>> right =
        keep.isApart()
            ? left
            : named.size() < keep.getOthers().size()
                ? resolver.members(kinds, named)
                : resolver.list(kinds, named);
    boolean drawn = true;
    for (Symbol other : right.orElse(List.of())) {
      if (other.kind() == Kind.FACILITY) {
        others.add(other);
      } else {
        Optional<Region> zone = site.space().places(List.of(other)).map(Places::region);
        zone.ifPresent(region -> areas.add(offence(other.name(), region, false)));
        drawn &= zone.isPresent();
      }
    }
    return left.isPresent() && right.isPresent() && bounded && drawn;
  }

  private boolean isBoundary(NameRange name) {
    return name.getLast() == null
        && name.getFirst().getText().equals(BOUNDARY)
        && !context.resolver().has(Kind.FACILITY, BOUNDARY)
        && !context.resolver().has(Kind.ZONE, BOUNDARY);
  }

  private boolean addBoundary() {
    Optional<Region> edge =
        site.space().boundary().map(SiteSpace.Boundary::region).or(site.space()::edge);
    if (edge.isEmpty() && !context.issues().meaningless() && context.resolver().applies()) {
      context
          .issues()
          .add(
              Code.BAD_GROUND,
              keep,
              "This site has no boundary to measure from. Add one: boundary (0, 0) (100, 80)");
    }
    edge.ifPresent(region -> areas.add(offence("the boundary", region, true)));
    return edge.isPresent();
  }

  private AreaRule offence(String name, Region region, boolean toLine) {
    SiteSpace space = site.space();
    if (keep.isNextTo() && space.grid().isPresent()) {
      return new Frontage(name, space.grid().get(), region, toLine);
    }
    return new AreaLimit(name, region, at -> space.distance(at, region, toLine), atLeast, limit);
  }

  private boolean suitsSite() {
    if ((keep.isInReach() || keep.isNextTo()) && site.space().grid().isEmpty()) {
      String distance = keep.isNextTo() ? "10" : Words.shortened(keep.getDistance().getText());
      return refuse(
          Code.MIXED_SITE,
          keep,
          (keep.isNextTo() ? "\"next to\"" : "\"in reach\"")
              + " needs a grid. Between locations, write \"within "
              + distance
              + " of\".");
    }
    if (keep.getMatrix() != null && (keep.isInReach() || keep.isNextTo() || !areas.isEmpty())) {
      context.resolver().one(Kind.MATRIX, keep.getMatrix());
      return refuse(
          Code.WHICH_MATRIX,
          keep.getMatrix(),
          keep.isInReach()
              ? "Reach is measured to the farthest corner, not by a matrix. Remove \"using\"."
              : keep.isNextTo()
                  ? "Touching is not measured by a matrix. Remove \"using\"."
                  : "A zone or the boundary is measured to in a straight line, not by a matrix. Remove \"using\", or keep from it on a line of its own.");
    }
    return !keep.isInReach()
        || areas.isEmpty()
        || refuse(
            Code.BAD_GROUND,
            keep,
            "Reach is measured from a facility's centre, and a zone or the boundary has none. Write \"within\", or name a facility.");
  }

  private boolean refuse(Code code, EObject where, String message) {
    context.issues().add(code, where, message);
    return false;
  }

  private Term term(PairCost measure, double bound, String unit, boolean walks) {
    if (others.isEmpty() && !areas.isEmpty()) {
      return site.constraint(keep, new AreaOffences(Symbol.indexes(kept), areas, keep.isAny()));
    }
    Inventory inventory = site.inventory();
    boolean outlines =
        Stream.concat(kept.stream(), others.stream())
            .anyMatch(one -> inventory.hasOutline(one.index()));
    PairCost shaped =
        outlines && measure instanceof Measure plain
            ? site.ground().terrain().measure(plain)
            : measure;
    if (keep.isAny()) {
      return site.constraint(keep, any(offence(shaped, bound), walks));
    }
    // Pairs of plain rectangles keep the plain measure, which the search prices fastest.
    BiPredicate<Integer, Integer> drawn =
        (a, b) -> !shaped.equals(measure) && (inventory.hasOutline(a) || inventory.hasOutline(b));
    List<Product> products =
        new ArrayList<>(List.of(new Product(pairs(drawn.negate()), offence(measure, bound))));
    if (!shaped.equals(measure)) {
      products.add(new Product(pairs(drawn), offence(shaped, bound)));
    }
    Flows.Builder each = Flows.builder();
    kept.forEach(one -> each.add(one.index(), one.index(), 1));
    areas.forEach(area -> products.add(new Product(each.build(), area)));
    return new Term.Pairwise(
        context.written(keep),
        true,
        context.parsed().source(keep),
        products,
        new Term.Distance(shaped, unit));
  }

  private PairCost offence(PairCost measure, double bound) {
    PairCost plain = ScaledMeasure.plain(measure);
    double limitOfPlain = bound / ScaledMeasure.factor(measure);
    return keep.isNextTo()
        ? site.ground().terrain().nextTo()
        : atLeast
            ? new PairCost.Below(plain, limitOfPlain)
            : new PairCost.Above(plain, limitOfPlain);
  }

  private UnaryCost any(PairCost tooFar, boolean walks) {
    PairCost noWalk =
        walks && !site.ground().terrain().connected() ? site.ground().terrain().noWalk() : null;
    PairCost offence =
        noWalk == null && areas.isEmpty()
            ? tooFar
            : new AnyOffence(tooFar, noWalk, List.copyOf(areas));
    List<Integer> facilities = kept.stream().map(Symbol::index).toList();
    List<Integer> choices = others.stream().map(Symbol::index).toList();
    JointCost joint = JointCost.any(facilities, choices, offence);
    return site.fixed().keySet().containsAll(choices)
        ? new AnyOfFixed(joint, choices, site.fixed(), offence)
        : joint;
  }

  /** Each wanted pair once; both ways round only if the direction matters. */
  private Flows pairs(BiPredicate<Integer, Integer> wanted) {
    BitSet left = Symbol.indexes(kept);
    BitSet right = Symbol.indexes(others);
    Flows.Builder pairs = Flows.builder();
    for (Symbol one : kept) {
      for (Symbol other : others) {
        int a = one.index();
        int b = other.index();
        if (a != b
            && (keep.isInReach() || a < b || !left.get(b) || !right.get(a))
            && wanted.test(a, b)) {
          pairs.add(a, b, 1);
        }
      }
    }
    return pairs.build();
  }
}
