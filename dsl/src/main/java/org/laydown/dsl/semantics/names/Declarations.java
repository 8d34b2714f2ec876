package org.laydown.dsl.semantics.names;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.phases.SitePhase;
import org.laydown.dsl.semantics.survey.Drawings;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.Attribute;
import org.laydown.dsl.syntax.ast.FileReference;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.NameRange;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.syntax.ast.Text;
import org.laydown.dsl.wording.Words;

/** Enters every declared name into the symbol table, and refuses those declared twice. */
public final class Declarations {
  private final ParsedSite parsed;
  private final Issues issues;
  private final Drawings drawings;
  private final SitePhase phase;
  private final Path site;
  private final Symbols symbols = new Symbols();
  private final Map<Symbol, List<NameRange>> groups = new HashMap<>();

  /**
   * @param site the site's own file, beside which tables are found
   */
  public Declarations(
      ParsedSite parsed, Issues issues, Drawings drawings, SitePhase phase, Path site) {
    this.site = site;
    this.phase = phase;
    this.drawings = drawings;
    this.parsed = parsed;
    this.issues = issues;
  }

  /** Ends the declarations, and works out what the groups hold. */
  public Resolver resolver() {
    return resolver(new UnknownNames(parsed, symbols, issues));
  }

  private Resolver resolver(UnknownNames unknown) {
    Resolver resolver = new Resolver(parsed, issues, symbols, unknown);
    Groups.resolve(resolver, issues, groups);
    return resolver;
  }

  /**
   * Ends the declarations of a whole text's phases, so that each knows the others' names. A name
   * that none of them has is reported once, with the whole text's findings.
   *
   * @return a resolver for each phase, and last the one of the whole text
   */
  public List<Resolver> resolvers(List<Declarations> phases) {
    List<Symbols> tables = phases.stream().map(one -> one.symbols).toList();
    symbols.gather(tables);
    UnknownNames unknown = new UnknownNames(parsed, symbols, issues);
    Map<String, List<NameRange>> written = new HashMap<>();
    for (Declarations one : phases) {
      one.groups.forEach((group, members) -> written.putIfAbsent(group.name(), members));
    }
    List<Resolver> resolvers = new ArrayList<>();
    for (Declarations one : phases) {
      one.symbols.learn(symbols);
      for (Symbol group : one.symbols.everywhere(Kind.GROUP)) {
        one.groups.putIfAbsent(group, written.getOrDefault(group.name(), List.of()));
      }
      if (!resolvers.isEmpty()) {
        Symbols before = tables.get(resolvers.size() - 1);
        one.symbols.all(Kind.FACILITY).stream()
            .filter(facility -> !before.absent(Kind.FACILITY, facility.name()))
            .forEach(Symbol::markStaying);
      }
      resolvers.add(one.resolver(unknown));
    }
    symbols.gather(tables);
    resolvers.add(new Resolver(parsed, issues, symbols, unknown));
    return resolvers;
  }

  /** The phase whose names these are. */
  public SitePhase phase() {
    return phase;
  }

  public Drawings drawings() {
    return drawings;
  }

  ParsedSite parsed() {
    return parsed;
  }

  Issues issues() {
    return issues;
  }

  Path site() {
    return site;
  }

  /** Declares the rows of a table of facilities or locations, their groups and their attributes. */
  public void table(Kind kind, FileReference reference, Statement statement) {
    symbols
        .inventoryFiles()
        .read(statement, reference, kind, this)
        .ifPresentOrElse(
            listing -> new TableDeclarations(this, symbols, listing).declare(), this::giveUp);
  }

  /** Gives each name that a statement has declared the same label. */
  public void label(Kind kind, Text label, Statement statement) {
    symbols.declaredBy(statement, kind).forEach(symbol -> symbol.setLabel(label.getText()));
  }

  /** Whether a name has been declared so far. */
  public boolean has(Kind kind, String name) {
    return symbols.find(kind, name).isPresent();
  }

  /** Declares names that a file gives, at the place where the text names that file or its layer. */
  public void fromFile(Kind kind, List<String> names, EObject where, Statement statement) {
    for (String name : names) {
      declare(kind, name, parsed.span(where), statement).ifPresent(symbols::markFromFile);
    }
  }

  /** Ends all checks, since names that a faulty file would have declared are unknown. */
  public void giveUp() {
    issues.close();
  }

  /** Declares a name, unless it is taken. */
  public void name(Kind kind, Name name, Statement statement) {
    declare(kind, name.getText(), parsed.span(name), statement);
  }

  /** The same for something that may have a label. */
  public void labelled(Kind kind, Name name, @Nullable Text label, Statement statement) {
    String text = label == null ? "" : label.getText();
    declare(kind, name.getText(), parsed.span(name), statement)
        .ifPresent(symbol -> symbol.setLabel(text));
  }

  public void group(Name name, List<NameRange> members, Statement statement) {
    declare(Kind.GROUP, name.getText(), parsed.span(name), statement)
        .ifPresent(group -> groups.put(group, members));
  }

  /** Declares the attributes that nothing had before. */
  public void attributes(Kind kind, List<Attribute> attributes, Statement statement) {
    for (Attribute attribute : attributes) {
      Name name = attribute.getName();
      symbols.give(kind, attribute);
      Optional<Symbol> known = symbols.find(kind, name.getText());
      if (known.isPresent()) {
        symbols.refer(known.get(), parsed.span(name));
      } else {
        symbols.declare(kind, name.getText(), parsed.span(name), statement);
      }
    }
  }

  /** Declares a list of names and ranges. */
  public void list(Kind kind, List<NameRange> ranges, Statement statement) {
    for (NameRange range : ranges) {
      List<String> names = Ranges.names(range, limit(kind), kind.plural(), issues);
      if (names.isEmpty()) {
        issues.close();
      }
      Span span = parsed.span(range);
      for (String name : names) {
        Optional<Symbol> symbol = declare(kind, name, span, statement);
        symbol.ifPresent(Symbol::markListed);
        if (symbol.isPresent() && range.getLast() != null) {
          symbol.get().markInRange();
        }
        if (symbol.isEmpty() && symbols.count(kind) == limit(kind)) {
          return;
        }
      }
    }
  }

  Optional<Symbol> declare(Kind kind, String name, Span span, Statement statement) {
    Optional<Symbol> earlier = symbols.find(kind, name);
    if (earlier.isEmpty() && (kind == Kind.JUNCTION || kind == Kind.LOCATION)) {
      earlier = symbols.find(kind == Kind.JUNCTION ? Kind.LOCATION : Kind.JUNCTION, name);
    }
    if (earlier.isPresent()) {
      duplicate(issues, span, earlier.get());
      return Optional.empty();
    }
    if (symbols.count(kind) == limit(kind)) {
      issues.add(
          Code.LIMIT,
          span,
          (Words.name(name) + " is past the limit of " + Words.grouped(limit(kind)))
              + (" "
                  + kind.plural()
                  + (kind == Kind.PHASE
                      ? ". Join phases that differ little."
                      : ". Split the site into parts.")));
      issues.close();
      return Optional.empty();
    }
    return Optional.of(symbols.declare(kind, name, span, statement));
  }

  static void duplicate(Issues issues, Span span, Symbol other) {
    issues
        .add(
            Code.DUPLICATE_NAME,
            span,
            ("There is already a " + other.kind().word() + " named " + Words.name(other.name()))
                + (" (" + place(issues, other) + ").")
                + " Rename or remove one of the two.")
        .related(other.declaration(), "The other " + Words.name(other.name()));
  }

  /** A symbol's line, or its table and row. */
  static String place(Issues issues, Symbol symbol) {
    return symbol
        .origin()
        .map(TableOrigin::place)
        .orElse("line " + issues.source(symbol.declaration()).line());
  }

  static int limit(Kind kind) {
    return switch (kind) {
      case FACILITY -> Limits.FACILITIES;
      case LOCATION, ZONE -> Limits.LOCATIONS;
      case JUNCTION -> Limits.JUNCTIONS;
      case PHASE -> Limits.PHASES;
      default -> Integer.MAX_VALUE;
    };
  }
}
