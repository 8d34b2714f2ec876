package org.laydown.dsl.semantics.names;

import java.util.ArrayList;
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

/**
 * Looks names up, notes each use in the symbol table, and keeps the unknown ones for reporting.
 *
 * <p>A facility or zone that only other phases have is no fault. It drops out of lists. Where it is
 * needed, the answer is empty as after a fault, so that the statement does not apply in this phase.
 */
public final class Resolver {
  private final ParsedSite parsed;
  private final Issues issues;
  private final Symbols symbols;
  private final UnknownNames unknown;

  /** For each group, the kind that a statement first took it for. */
  private final Map<Symbol, Kind> groupUses = new HashMap<>();

  /** Why the statement at hand does not apply in this phase. */
  private final List<String> absences = new ArrayList<>();

  private boolean groupsResolved;

  Resolver(ParsedSite parsed, Issues issues, Symbols symbols, UnknownNames unknown) {
    this.parsed = parsed;
    this.issues = issues;
    this.symbols = symbols;
    this.unknown = unknown;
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
        return found.get().absent() ? absent(found.get(), span) : found;
      }
    }
    unknown.add(kinds, name, span, others);
    return Optional.empty();
  }

  private Optional<Symbol> absent(Symbol symbol, Span span) {
    switch (symbol.kind()) {
      case GROUP, MATRIX, FACILITY_ATTRIBUTE, LOCATION_ATTRIBUTE -> {
        return Optional.of(symbol); // it is empty, or 0
      }
      case FACILITY, ZONE -> doesNotApply(Words.name(symbol.name()) + " is not on site");
      case TERM, LOCATION -> {}
      default ->
          issues
              .add(
                  Code.UNKNOWN_NAME,
                  span,
                  ("The "
                          + symbol.kind().word()
                          + " "
                          + Words.name(symbol.name())
                          + " is declared only for other phases (line ")
                      + (issues.source(symbol.declaration()).line()
                          + "). Declare it outside the block, or move this into one."))
              .related(symbol.declaration(), "Declared here");
    }
    return Optional.empty();
  }

  /** Notes why the statement at hand does not apply in this phase: {@code Rebar is not on site}. */
  public void doesNotApply(String reason) {
    absences.add(reason);
  }

  /** Whether the statement at hand applies in this phase, as far as it has been resolved. */
  public boolean applies() {
    return absences.isEmpty();
  }

  /** Ends a statement, and tells why it does not apply in this phase if it does not. */
  public Optional<String> endStatement() {
    Optional<String> reason = absences.stream().findFirst();
    absences.clear();
    return reason;
  }

  /**
   * A list of names, ranges and groups, each member once; empty if any of it is at fault, or none
   * of it is on site.
   */
  public Optional<List<Symbol>> list(Kind kind, List<NameRange> ranges) {
    return onSite(members(kind, ranges), ranges);
  }

  private Optional<List<Symbol>> onSite(Optional<List<Symbol>> members, List<NameRange> ranges) {
    if (ranges.isEmpty() || members.isEmpty() || !members.get().isEmpty()) {
      return members;
    }
    String first = ranges.get(0).getFirst().getText();
    boolean single = ranges.size() == 1 && ranges.get(0).getLast() == null;
    doesNotApply(
        single && symbols.find(Kind.GROUP, first).isEmpty()
            ? Words.name(first) + " is not on site"
            : "nothing of " + (single ? Words.name(first) : "the list") + " is on site");
    return Optional.empty();
  }

  /** The members of a list that are on site, which may be none; empty if any of it is at fault. */
  public Optional<List<Symbol>> members(Kind kind, List<NameRange> ranges) {
    int known = absences.size();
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
    absences.subList(known, absences.size()).clear();
    return complete ? Optional.of(List.copyOf(members)) : Optional.empty();
  }

  /**
   * As {@link #list(Kind, List)}, for a list that may mix kinds. A name is of the first of them
   * that has it.
   */
  public Optional<List<Symbol>> list(List<Kind> kinds, List<NameRange> ranges) {
    return onSite(members(kinds, ranges), ranges);
  }

  /** As {@link #members(Kind, List)}, for a list that may mix kinds. */
  public Optional<List<Symbol>> members(List<Kind> kinds, List<NameRange> ranges) {
    Set<Symbol> members = new LinkedHashSet<>();
    boolean complete = true;
    for (NameRange range : ranges) {
      Optional<List<Symbol>> part =
          members(kindOf(kinds, range.getFirst().getText()), List.of(range));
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

  /** One thing of a kind, or the members of a group of that kind, as far as they are on site. */
  public Optional<List<Symbol>> oneOrGroup(Kind kind, Name name) {
    Optional<Symbol> found = one(List.of(kind, Kind.GROUP), name.getText(), parsed.span(name));
    if (symbols.absent(kind, name.getText())) {
      return Optional.of(List.of());
    }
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
    if (names.isEmpty() || !isKnown(kind, range.getFirst()) || !isKnown(kind, range.getLast())) {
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
      if (!member.get().absent()) {
        members.add(member.get());
      }
    }
    return Optional.of(List.copyOf(members));
  }

  private boolean isKnown(Kind kind, Name name) {
    return one(kind, name).isPresent() || symbols.absent(kind, name.getText());
  }

  /** Declares one of a rule's variables. */
  public Symbol variable(Name name, Statement rule) {
    return symbols.declare(Kind.VARIABLE, name.getText(), parsed.span(name), rule);
  }

  /** Notes a use of a symbol that was found some other way. */
  public void refer(Symbol symbol, EObject where) {
    symbols.refer(symbol, parsed.span(where));
  }

  /** Takes the uses that its phases have seen into the whole text's table. */
  public void gather(List<Resolver> phases) {
    symbols.gather(phases.stream().map(Resolver::symbols).toList());
  }

  /** Reports each unknown name once. Call it when every statement has been read. */
  public void reportUnknown() {
    unknown.report();
  }
}
