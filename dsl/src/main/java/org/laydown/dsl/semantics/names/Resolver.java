package org.laydown.dsl.semantics.names;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.Spelling;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.NameRange;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.wording.Words;

/** Looks names up, notes each use in the symbol table, and keeps the unknown ones for reporting. */
public final class Resolver {
  private final ParsedSite parsed;
  private final Issues issues;
  private final Symbols symbols;
  private final UnknownNames unknown;

  /** For each group, the kind that a statement first took it for. */
  private final Map<Symbol, Kind> groupUses = new HashMap<>();

  private boolean groupsResolved;

  Resolver(ParsedSite parsed, Issues issues, Symbols symbols) {
    this.parsed = parsed;
    this.issues = issues;
    this.symbols = symbols;
    unknown = new UnknownNames(parsed, symbols, issues);
  }

  public Symbols symbols() {
    return symbols;
  }

  /** One name of one kind. */
  public Optional<Symbol> one(Kind kind, Name name) {
    return one(List.of(kind), name.getText(), parsed.span(name));
  }

  /** A name of the first of these kinds that has it. */
  public Optional<Symbol> one(List<Kind> kinds, String name, Span span) {
    return one(kinds, name, span, List.of());
  }

  /** The same, where these other words could have been meant too. */
  public Optional<Symbol> one(List<Kind> kinds, String name, Span span, List<String> others) {
    for (Kind kind : kinds) {
      Optional<Symbol> found = symbols.find(kind, name);
      if (found.isPresent()) {
        symbols.refer(found.get(), span);
        return found;
      }
    }
    unknown.add(kinds, name, span, others);
    return Optional.empty();
  }

  /** A list of names, ranges and groups, each member once; empty if any of it is at fault. */
  public Optional<List<Symbol>> list(Kind kind, List<NameRange> ranges) {
    Set<Symbol> members = new LinkedHashSet<>();
    boolean complete = true;
    for (NameRange range : ranges) {
      Optional<List<Symbol>> part =
          range.getLast() == null ? oneOrGroup(kind, range.getFirst()) : range(kind, range);
      part.ifPresent(members::addAll);
      if (part.isPresent()
          && groupsResolved
          && symbols.find(kind, range.getFirst().getText()).isEmpty()) {
        symbols
            .find(Kind.GROUP, range.getFirst().getText())
            .ifPresent(group -> noteUse(group, kind, range.getFirst()));
      }
      complete &= part.isPresent();
    }
    return complete ? Optional.of(List.copyOf(members)) : Optional.empty();
  }

  /** The same for a list that may mix kinds. A name is of the first of them that has it. */
  public Optional<List<Symbol>> list(List<Kind> kinds, List<NameRange> ranges) {
    Set<Symbol> members = new LinkedHashSet<>();
    boolean complete = true;
    for (NameRange range : ranges) {
      Optional<List<Symbol>> part = list(kindOf(kinds, range.getFirst().getText()), List.of(range));
      part.ifPresent(members::addAll);
      complete &= part.isPresent();
    }
    return complete ? Optional.of(List.copyOf(members)) : Optional.empty();
  }

  /** The first of some kinds that has a name, or else one that is nearly it, or else the first. */
  public Kind kindOf(List<Kind> kinds, String name) {
    return kinds.stream()
        .filter(kind -> has(kind, name))
        .findFirst()
        .or(
            () ->
                kinds.stream()
                    .filter(
                        kind ->
                            kinds.size() > 1
                                && Spelling.closest(name, symbols.names(kind)).isPresent())
                    .findFirst())
        .orElse(kinds.get(0));
  }

  /** Whether a name is of this kind, or a group of this kind. */
  public boolean has(Kind kind, String name) {
    return symbols.find(kind, name).isPresent()
        || symbols
            .find(Kind.GROUP, name)
            .flatMap(group -> symbols.members(group, kind))
            .isPresent();
  }

  /** One thing of a kind, or the members of a group of that kind. */
  public Optional<List<Symbol>> oneOrGroup(Kind kind, Name name) {
    Optional<Symbol> found = one(List.of(kind, Kind.GROUP), name.getText(), parsed.span(name));
    if (found.isEmpty() || found.get().kind() == kind) {
      return found.map(List::of);
    }
    Optional<List<Symbol>> members = symbols.members(found.get(), kind);
    if (members.isEmpty() && Groups.sound(symbols, found.get())) {
      unknown.add(List.of(kind), name.getText(), parsed.span(name), List.of());
    }
    return members;
  }

  /** From now on, a group in a list is a use of it, and not a part of another group. */
  void groupsResolved() {
    groupsResolved = true;
  }

  private void noteUse(Symbol group, Kind kind, Name name) {
    Kind first = groupUses.computeIfAbsent(group, absent -> kind);
    if (first != kind) {
      issues
          .add(
              Code.AMBIGUOUS_GROUP,
              name,
              ("The group "
                      + Words.name(group.name())
                      + " is read as "
                      + kind.plural()
                      + " here, and as ")
                  + (first.plural()
                      + " elsewhere, as they share their names. Make a group for each."))
          .related(group.declaration(), "The group");
    }
  }

  private Optional<List<Symbol>> range(Kind kind, NameRange range) {
    List<String> names = Ranges.names(range, Declarations.limit(kind), kind.plural(), issues);
    if (names.isEmpty()
        || one(kind, range.getFirst()).isEmpty()
        || one(kind, range.getLast()).isEmpty()) {
      return Optional.empty();
    }
    Set<Symbol> members = new LinkedHashSet<>();
    for (String name : names) {
      Optional<Symbol> member = symbols.find(kind, name);
      if (member.isEmpty()) {
        unknown.addWithinRange(kind, name, parsed.span(range));
        return Optional.empty();
      }
      member.get().markInRange();
      members.add(member.get());
    }
    return Optional.of(List.copyOf(members));
  }

  /** Declares one of a rule's variables. */
  public Symbol variable(Name name, Statement rule) {
    return symbols.declare(Kind.VARIABLE, name.getText(), parsed.span(name), rule);
  }

  /** Notes a use of a symbol that was found some other way. */
  public void refer(Symbol symbol, EObject where) {
    symbols.refer(symbol, parsed.span(where));
  }

  /** Reports each unknown name once. Call it when every statement has been read. */
  public void reportUnknown() {
    unknown.report();
  }
}
