package org.laydown.dsl.semantics.names;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.Attribute;
import org.laydown.dsl.syntax.ast.Statement;

/**
 * The symbol table. It holds whatever could be read, also of a text with errors. A phased site has
 * one for each phase, and one for the whole text.
 */
public final class Symbols {
  /** A name in the text, and what it stands for. */
  public record Occurrence(Symbol symbol, Span span) {}

  private record Key(Kind kind, String name) {}

  private record Membership(Symbol group, Kind kind) {}

  private final Map<Kind, List<Symbol>> declared = new EnumMap<>(Kind.class);
  private final Map<Key, Symbol> byName = new HashMap<>();
  private final Map<Membership, List<Symbol>> members = new HashMap<>();
  private final NavigableMap<Integer, Occurrence> occurrences = new TreeMap<>();

  private final Map<Statement, List<Symbol>> byStatement = new HashMap<>();
  private final Map<Kind, List<Attribute>> attributes = new EnumMap<>(Kind.class);

  /** In a phase's table: the symbols of all phases, in the order of the whole text's. */
  private final Map<Kind, List<Symbol>> everywhere = new EnumMap<>(Kind.class);

  /** In the whole text's table: the variables, by their declarations. */
  private final Map<Span, Symbol> variables = new HashMap<>();

  private final InventoryFiles inventoryFiles = new InventoryFiles();

  Symbols() {}

  /** The tables that give facilities and locations. */
  public InventoryFiles inventoryFiles() {
    return inventoryFiles;
  }

  /** The symbols of a kind, in the order of their declarations. */
  public List<Symbol> all(Kind kind) {
    return Collections.unmodifiableList(declared.getOrDefault(kind, List.of()));
  }

  /** The symbols of a kind that a statement declares. A name that was taken is not among them. */
  public List<Symbol> declaredBy(Statement statement, Kind kind) {
    return byStatement.getOrDefault(statement, List.of()).stream()
        .filter(one -> one.kind() == kind)
        .toList();
  }

  /** Every place where an attribute of this kind is given a value. */
  public List<Attribute> attributes(Kind kind) {
    return Collections.unmodifiableList(attributes.getOrDefault(kind, List.of()));
  }

  /** The place of its declaration does not hold its name. */
  void markFromFile(Symbol symbol) {
    symbol.markFromFile();
    occurrences.remove(symbol.declaration().offset());
  }

  void markFromTable(Symbol symbol, TableOrigin origin) {
    markFromFile(symbol);
    symbol.foundInTable(origin);
  }

  void give(Kind kind, Attribute attribute) {
    attributes.computeIfAbsent(kind, key -> new ArrayList<>()).add(attribute);
  }

  /** Their names. */
  public List<String> names(Kind kind) {
    return all(kind).stream().map(Symbol::name).toList();
  }

  public int count(Kind kind) {
    return all(kind).size();
  }

  /** The symbols of a kind, with those that only other phases declare. */
  public List<Symbol> everywhere(Kind kind) {
    return Collections.unmodifiableList(everywhere.getOrDefault(kind, all(kind)));
  }

  /** Whether only other phases declare a name. */
  public boolean absent(Kind kind, String name) {
    return find(kind, name).filter(Symbol::absent).isPresent();
  }

  /**
   * Finds a name, also one that is {@link Symbol#absent}. Variables belong to their rules, and are
   * not found here.
   */
  public Optional<Symbol> find(Kind kind, String name) {
    return Optional.ofNullable(byName.get(new Key(kind, name)));
  }

  /** The name that holds or touches an offset. */
  public Optional<Occurrence> at(int offset) {
    return Optional.ofNullable(occurrences.floorEntry(offset))
        .map(Map.Entry::getValue)
        .filter(found -> found.span().touches(offset));
  }

  /** Every declaration and use, in the order of the text. A range counts as its first name. */
  public List<Occurrence> occurrences() {
    return List.copyOf(occurrences.values());
  }

  /**
   * A group's members, with inner groups spread out, if it is a sound group of this kind. Where
   * facilities and locations share their names, a group can be both.
   */
  public Optional<List<Symbol>> members(Symbol group, Kind kind) {
    return Optional.ofNullable(members.get(new Membership(group, kind)));
  }

  Symbol declare(Kind kind, String name, Span span, Statement statement) {
    List<Symbol> ofKind = declared.computeIfAbsent(kind, key -> new ArrayList<>());
    Symbol symbol = new Symbol(kind, name, ofKind.size(), span, statement);
    ofKind.add(symbol);
    byStatement.computeIfAbsent(statement, key -> new ArrayList<>()).add(symbol);
    if (kind != Kind.VARIABLE) {
      byName.put(new Key(kind, name), symbol);
    }
    occurrences.putIfAbsent(span.offset(), new Occurrence(symbol, span));
    return symbol;
  }

  void refer(Symbol symbol, Span span) {
    symbol.referredAt(span);
    occurrences.putIfAbsent(span.offset(), new Occurrence(symbol, span));
  }

  void setMembers(Symbol group, Kind kind, List<Symbol> list) {
    members.put(new Membership(group, kind), List.copyOf(list));
  }

  /**
   * Makes this the table of the whole text, by taking in all that those of its phases hold by now.
   */
  void gather(List<Symbols> phases) {
    phases.stream()
        .flatMap(phase -> phase.declared.values().stream().flatMap(List::stream))
        .sorted(
            Comparator.comparing((Symbol one) -> one.fromFile() && one.origin().isEmpty())
                .thenComparing(one -> one.declaration().offset())
                .thenComparing(one -> one.origin().map(TableOrigin::row).orElse(0L)))
        .forEach(one -> counterpart(one).gather(one));
    for (int index = 0; index < phases.size(); index++) {
      Symbols phase = phases.get(index);
      for (Symbol own : Iterables.concat(phase.declared.values())) {
        counterpart(own).markDeclaredIn(index);
      }
      inventoryFiles.gather(phase.inventoryFiles);
      phase.byName.values().stream()
          .filter(Symbol::absent)
          .forEach(one -> counterpart(one).gather(one));
      phase.occurrences.forEach(
          (offset, found) ->
              occurrences.putIfAbsent(
                  offset, new Occurrence(counterpart(found.symbol), found.span)));
      phase.members.forEach(
          (key, some) ->
              members.merge(
                  new Membership(counterpart(key.group), key.kind),
                  some.stream().map(this::counterpart).toList(),
                  (known, more) ->
                      Stream.concat(known.stream(), more.stream()).distinct().toList()));
      phase.attributes.forEach(
          (kind, some) ->
              attributes.merge(
                  kind,
                  some,
                  (known, more) ->
                      Stream.concat(known.stream(), more.stream()).distinct().toList()));
    }
  }

  private Symbol counterpart(Symbol inPhase) {
    Supplier<Symbol> enter =
        () -> {
          List<Symbol> ofKind = declared.computeIfAbsent(inPhase.kind(), key -> new ArrayList<>());
          Symbol symbol = inPhase.copy(ofKind.size());
          ofKind.add(symbol);
          byStatement.computeIfAbsent(symbol.statement(), key -> new ArrayList<>()).add(symbol);
          return symbol;
        };
    return inPhase.kind() == Kind.VARIABLE
        ? variables.computeIfAbsent(inPhase.declaration(), key -> enter.get())
        : byName.computeIfAbsent(new Key(inPhase.kind(), inPhase.name()), key -> enter.get());
  }

  /** Enters the names that only other phases declare, as absent. */
  void learn(Symbols whole) {
    whole.declared.forEach(
        (kind, symbols) -> {
          List<Symbol> all = new ArrayList<>();
          symbols.forEach(
              one ->
                  all.add(byName.computeIfAbsent(new Key(kind, one.name()), key -> one.copy(-1))));
          everywhere.put(kind, all);
        });
  }
}
