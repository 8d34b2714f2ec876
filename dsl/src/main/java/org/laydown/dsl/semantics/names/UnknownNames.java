package org.laydown.dsl.semantics.names;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.Spelling;
import org.laydown.dsl.wording.Words;

/** An unknown name gives one error, at its first use, however often it is used. */
final class UnknownNames {
  private static final int MOST = 100;
  private static final int MOST_CHOICES = 12;

  private record Key(Kind kind, String name) {}

  private record Uses(
      List<Kind> kinds, List<String> others, boolean written, NavigableMap<Integer, Span> spans) {}

  private final ParsedSite parsed;
  private final Symbols symbols;
  private final Issues issues;
  private final Map<Key, Uses> unknown = new LinkedHashMap<>();

  UnknownNames(ParsedSite parsed, Symbols symbols, Issues issues) {
    this.parsed = parsed;
    this.symbols = symbols;
    this.issues = issues;
  }

  void add(List<Kind> kinds, String name, Span span, List<String> others) {
    add(new Key(kinds.get(0), name), new Uses(kinds, others, true, new TreeMap<>()), span);
  }

  void addWithinRange(Kind kind, String name, Span range) {
    add(new Key(kind, name), new Uses(List.of(kind), List.of(), false, new TreeMap<>()), range);
  }

  private void add(Key key, Uses fresh, Span span) {
    if (!parsed.isUnread(key.name) && (unknown.size() < MOST || unknown.containsKey(key))) {
      Uses uses = unknown.computeIfAbsent(key, absent -> fresh);
      if (uses.written == fresh.written) {
        uses.spans.put(span.offset(), span);
      }
    }
  }

  void report() {
    unknown.forEach(
        (key, uses) -> {
          // A broken range of names is unread, but none of its names is written.
          if (parsed.errors().isEmpty() || !Character.isDigit(lastOf(key.name))) {
            report(key, uses);
          }
        });
  }

  private static char lastOf(String name) {
    return name.isEmpty() ? ' ' : name.charAt(name.length() - 1);
  }

  private void report(Key key, Uses uses) {
    List<Span> spans = List.copyOf(uses.spans.values());
    List<String> choices = choices(uses);
    Optional<String> otherKind = otherKind(key);
    // Only an expression offers other choices than declared names, and there 30m is a number.
    if (!uses.others.isEmpty()
        && otherKind.isEmpty()
        && key.name.matches("[\\d.]+(m2?|[ck]m|mm|ft2?|yd|kg|t|k)")) {
      String message =
          "\""
              + key.name
              + "\" has a unit that cannot stand here. Write the number in full, without it.";
      Issues.Draft draft = issues.add(Code.UNKNOWN_NAME, spans.get(0), message);
      spans.forEach(span -> draft.related(span, "Also used here"));
      return;
    }
    Optional<String> meant =
        uses.written && otherKind.isEmpty()
            ? labelled(key).or(() -> Spelling.closest(key.name, choices))
            : Optional.empty();
    String what =
        uses.kinds.equals(List.of(Kind.GROUP, Kind.ZONE)) ? "zone or group" : key.kind.word();
    String start = "There is no " + what + " " + Words.name(key.name);
    String message =
        start
            + otherKind.map(other -> ": that is " + other).orElse("")
            + meant
                .map(name -> ". Did you mean " + Words.name(name) + "?")
                .orElseGet(
                    () ->
                        ". "
                            + (otherKind.isPresent()
                                ? instead(key.kind, choices)
                                : advice(key.kind, choices)));
    Issues.Draft draft = issues.add(Code.UNKNOWN_NAME, spans.get(0), message);
    spans.forEach(span -> draft.related(span, "Also used here"));
    meant.ifPresent(name -> draft.fix(new Fix.Replace(spans, Names.write(name))));
    if (key.kind == Kind.FACILITY && otherKind.isEmpty()) {
      draft.fix(new Fix.DeclareFacility(key.name));
    }
  }

  private List<String> choices(Uses uses) {
    List<String> choices = new ArrayList<>(uses.others);
    for (Kind kind : uses.kinds) {
      for (Symbol symbol : symbols.all(kind)) {
        if (kind != Kind.GROUP
            || uses.kinds.get(0) == Kind.GROUP
            || uses.kinds.stream().anyMatch(of -> symbols.members(symbol, of).isPresent())) {
          choices.add(symbol.name());
        }
      }
    }
    return choices;
  }

  private static String instead(Kind kind, List<String> choices) {
    return choices.isEmpty() || choices.size() > MOST_CHOICES
        ? "Name a " + kind.word() + " here."
        : "Use " + Words.or(choices.stream().map(Words::name).toList()) + ".";
  }

  private static String advice(Kind kind, List<String> choices) {
    String declare =
        switch (kind) {
          case FACILITY_ATTRIBUTE -> "Give it to a facility, after \"with\"";
          case LOCATION_ATTRIBUTE -> "Give it to a location, after \"with\"";
          case PHASE ->
              choices.isEmpty()
                  ? "List the phases in order, as in: phases Dig, Frame"
                  : "Add it after \"phases\"";
          default -> "Declare it";
        };
    if (choices.isEmpty()) {
      return declare + ".";
    }
    return choices.size() > MOST_CHOICES
        ? declare + ", or check its spelling."
        : declare + ", or use " + Words.or(choices.stream().map(Words::name).toList()) + ".";
  }

  /** What else has this name, unless it is a number, which is likely a coincidence. */
  private Optional<String> otherKind(Key key) {
    if (key.name.chars().allMatch(Character::isDigit)) {
      return Optional.empty();
    }
    for (Kind kind : Kind.values()) {
      Optional<Symbol> found = symbols.find(kind, key.name);
      if (found.isPresent() && kind != Kind.TERM) {
        for (Kind held : Kind.values()) {
          if (symbols.members(found.get(), held).isPresent()) {
            return Optional.of("a group of " + held.plural());
          }
        }
        return Optional.of("a " + kind.word());
      }
    }
    return Optional.empty();
  }

  /** The name of what has this text as its label. */
  private Optional<String> labelled(Key key) {
    for (Symbol symbol : symbols.all(key.kind)) {
      if (!symbol.label().isEmpty() && symbol.label().equalsIgnoreCase(key.name)) {
        return Optional.of(symbol.name());
      }
    }
    return Optional.empty();
  }
}
