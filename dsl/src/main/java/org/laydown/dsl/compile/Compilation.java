package org.laydown.dsl.compile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.matrices.Matrices;
import org.laydown.dsl.compile.rules.Rules;
import org.laydown.dsl.compile.space.SiteGround;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.compile.space.SiteSpace;
import org.laydown.dsl.compile.terms.Changes;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.compile.terms.Current;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.Tradeoff;
import org.laydown.solver.api.UnaryCost;

/** One site while it is compiled. Each statement reads from it what earlier passes have added. */
public final class Compilation {
  private final Context context;
  private final Inventory inventory;
  private final SiteGround ground;
  private final Matrices matrices;
  private final Current current;
  private final Map<String, Current> layouts = new HashMap<>();
  private final Rules rules;
  private final Changes changes = new Changes();
  private final List<CompiledTerm> terms = new ArrayList<>();
  private final Map<Integer, Placement> fixed = new LinkedHashMap<>();
  private final List<CompiledTerm> walking = new ArrayList<>();
  private final Set<Symbol> blocked = new HashSet<>();
  private final Set<Feature> shown = new LinkedHashSet<>();
  private String title = "";
  private Settings settings = Settings.DEFAULTS;
  private Estimate estimate = Estimate.MID;
  private Optional<Tradeoff> tradeoff = Optional.empty();

  /**
   * @param file the site's own file, beside which other files are found
   */
  public Compilation(Context context, List<SiteKind.Need> needs, Path file) {
    this.context = context;
    inventory = new Inventory(context, needs);
    ground =
        new SiteGround(
            inventory.space(),
            inventory.facilities().size(),
            fixed,
            context.phase().names().size());
    matrices = new Matrices(context, inventory, ground, file);
    current = new Current(context, inventory, "current layout");
    rules = new Rules(context, inventory, matrices, fixed, current, changes);
  }

  public Context context() {
    return context;
  }

  public Inventory inventory() {
    return inventory;
  }

  public SiteSpace space() {
    return inventory.space();
  }

  public SiteGround ground() {
    return ground;
  }

  public Matrices matrices() {
    return matrices;
  }

  public Current current() {
    return current;
  }

  /** The layout of a name, which is empty until it has been read. */
  public Current layout(String name) {
    return layouts.computeIfAbsent(
        name, absent -> new Current(context, inventory, "layout " + Names.quote(name)));
  }

  /** The named layouts, in the order of the text. */
  public Map<String, Current> layouts() {
    Map<String, Current> ordered = new LinkedHashMap<>();
    context
        .symbols()
        .everywhere(Kind.LAYOUT)
        .forEach(one -> ordered.put(one.name(), layout(one.name())));
    return ordered;
  }

  public Rules rules() {
    return rules;
  }

  /** What governs the moves and arrivals into this phase. */
  public Changes changes() {
    return changes;
  }

  /** The symbols of a kind that a statement declares. */
  public List<Symbol> declared(Statement statement, Kind kind) {
    return context.symbols().declaredBy(statement, kind);
  }

  /** Adds a cost or a constraint. */
  public void add(CompiledTerm term) {
    boolean walks = matrices.takeWalked();
    terms.add(walks ? term.restingOnGround() : term);
    if (walks) {
      walking.add(term);
    }
  }

  /** The terms that measure by walking. */
  public List<CompiledTerm> walking() {
    return walking;
  }

  /** A hard term on single facilities, which results call by its statement's text. */
  public Term constraint(Statement statement, UnaryCost cost) {
    return new Term.Unary(
        context.written(statement), true, context.parsed().source(statement), cost);
  }

  /** The terms so far, in the order of the text. */
  public List<CompiledTerm> terms() {
    return terms.stream().sorted(Comparator.comparingInt(term -> term.span().offset())).toList();
  }

  /** Where the fixed facilities stand. A statement that fixes one adds it here. */
  public Map<Integer, Placement> fixed() {
    return fixed;
  }

  /** Marks locations or zones as blocked in plans. */
  public void showBlocked(List<Symbol> places) {
    blocked.addAll(places);
  }

  /** Adds something for plans to show. */
  public void show(Feature feature) {
    shown.add(feature);
  }

  /** All that plans show besides the facilities. */
  public List<Feature> features() {
    List<Feature> features = new ArrayList<>(matrices.roads().features());
    features.addAll(space().features(blocked));
    features.addAll(shown);
    return features;
  }

  public String title() {
    return title;
  }

  public void setTitle(String text) {
    title = text;
  }

  /** The trade-off with its terms as written, some of which may have compiled to nothing. */
  public Optional<Tradeoff> tradeoff() {
    return tradeoff;
  }

  public void setTradeoff(Tradeoff aim) {
    tradeoff = Optional.of(aim);
  }

  public Settings settings() {
    return settings;
  }

  /** The bound of uncertain data that the site is solved at. */
  public Estimate estimate() {
    return estimate;
  }

  public void setSearch(Settings chosen, Estimate bound) {
    settings = chosen;
    estimate = bound;
  }
}
