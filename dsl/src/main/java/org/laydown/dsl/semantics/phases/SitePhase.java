package org.laydown.dsl.semantics.phases;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.ast.Statement;

/** The statements that are compiled together: those of one phase, or else all of a text. */
public final class SitePhase {
  private final List<String> names;
  private final int index;
  private final List<Statement> statements;
  private final Map<Object, Object> shared;

  /**
   * @param names all phases of the site
   * @param shared what {@link #once} has worked out; the same map for all of them
   */
  public SitePhase(
      List<String> names, int index, List<Statement> statements, Map<Object, Object> shared) {
    this.names = names;
    this.index = index;
    this.statements = statements;
    this.shared = shared;
  }

  /** A text taken whole, as one without phases is. */
  public static SitePhase whole(ParsedSite parsed) {
    return new SitePhase(List.of(), 0, parsed.statements(), new HashMap<>());
  }

  /** All phases of the site, in order. None if it has no phases. */
  public List<String> names() {
    return names;
  }

  /** Its place among them. A block whose phases are unknown is checked as one past the last. */
  public int index() {
    return index;
  }

  /** In the order of the text. */
  public List<Statement> statements() {
    return statements;
  }

  /** Whether it is one of two phases or lies between them. A name that is no phase sets no end. */
  public boolean within(String first, String last) {
    int end = names.indexOf(last);
    return index >= names.size() || (index >= names.indexOf(first) && (end < 0 || index <= end));
  }

  /** Works something out for the first phase that asks, and gives the others the same. */
  @SuppressWarnings("unchecked") // each kind of key has one kind of value
  public <T> T once(Object key, Supplier<T> work) {
    Object known = shared.get(key);
    if (known == null) {
      known = work.get();
      shared.put(key, known);
    }
    return (T) known;
  }
}
