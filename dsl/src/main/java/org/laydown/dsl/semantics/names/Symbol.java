package org.laydown.dsl.semantics.names;

import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.Statement;

/** One declared name. */
public final class Symbol {
  private final Kind kind;
  private final String name;
  private final int index;
  private final Span declaration;
  private final Statement statement;
  private final NavigableMap<Integer, Span> references = new TreeMap<>();
  private String label = "";
  private boolean listed;
  private boolean fromFile;
  private @Nullable TableOrigin origin;
  private boolean inRange;
  private boolean arrives = true;
  private final BitSet phases = new BitSet();

  Symbol(Kind kind, String name, int index, Span declaration, Statement statement) {
    this.kind = kind;
    this.name = name;
    this.index = index;
    this.declaration = declaration;
    this.statement = statement;
  }

  public Kind kind() {
    return kind;
  }

  /** Without quotes. */
  public String name() {
    return name;
  }

  /** Its place among those of its kind; for a facility or location, its index in the problem. */
  public int index() {
    return index;
  }

  /** The name where it is declared, quotes included; for one of {@code 1..9}, the whole range. */
  public Span declaration() {
    return declaration;
  }

  /** The statement that declares it. */
  public Statement statement() {
    return statement;
  }

  /** Every other place where the name is written, table headers too, in the order of the text. */
  public List<Span> references() {
    return List.copyOf(references.values());
  }

  /** Whether a range declares or names it, so that a new name would break that range. */
  public boolean inRange() {
    return inRange;
  }

  /** A longer name for readers, or empty. */
  public String label() {
    return label;
  }

  /** Whether it is declared as one of a list, so that what follows its name says nothing of it. */
  public boolean listed() {
    return listed;
  }

  void setLabel(String text) {
    label = text;
  }

  /** Whether a drawing or a table gives the name, so that it cannot be changed in the text. */
  public boolean fromFile() {
    return fromFile;
  }

  /** Where a table gives the name. The text may give an attribute too. */
  public Optional<TableOrigin> origin() {
    return Optional.ofNullable(origin);
  }

  void foundInTable(TableOrigin where) {
    origin = origin == null ? where : origin;
  }

  /** Whether only other phases declare it. It then has no index. */
  public boolean absent() {
    return index < 0;
  }

  /** Whether the phase before this one lacks it. In the first phase, everything arrives. */
  public boolean arrives() {
    return arrives;
  }

  /** In the whole text's table, the phases that declare it. None if the site has no phases. */
  public BitSet phases() {
    return (BitSet) phases.clone();
  }

  void markDeclaredIn(int phase) {
    phases.set(phase);
  }

  void markStaying() {
    arrives = false;
  }

  /** The same name in another table, without its uses. */
  Symbol copy(int place) {
    Symbol copy = new Symbol(kind, name, place, declaration, statement);
    copy.label = label;
    copy.listed = listed;
    copy.fromFile = fromFile;
    copy.origin = origin;
    return copy;
  }

  /** Takes in the uses that one phase has seen. A second declaration counts as a use. */
  void gather(Symbol inPhase) {
    references.putAll(inPhase.references);
    if (!inPhase.declaration.equals(declaration) && !inPhase.fromFile) {
      referredAt(inPhase.declaration);
    }
    inRange |= inPhase.inRange;
    fromFile |= inPhase.fromFile;
    inPhase.origin().ifPresent(this::foundInTable);
  }

  void markFromFile() {
    fromFile = true;
    listed = true;
  }

  void markListed() {
    listed = true;
  }

  void referredAt(Span span) {
    references.put(span.offset(), span);
  }

  void markInRange() {
    inRange = true;
  }

  /** The indexes of some symbols. */
  public static BitSet indexes(List<Symbol> symbols) {
    BitSet indexes = new BitSet();
    symbols.forEach(symbol -> indexes.set(symbol.index()));
    return indexes;
  }
}
