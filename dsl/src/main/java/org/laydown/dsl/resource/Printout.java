package org.laydown.dsl.resource;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.SyntaxError;
import org.laydown.dsl.syntax.ast.Atom;
import org.laydown.dsl.syntax.ast.TableSource;

/** The text of a model, and where each of its objects is in it. */
final class Printout {
  private final EObject root;
  private final String text;
  private final Map<EObject, Span> spans;

  /** The innermost object that begins at each offset. */
  private final NavigableMap<Integer, EObject> starts = new TreeMap<>();

  Printout(EObject root, String text, Map<EObject, Span> spans) {
    this.root = root;
    this.text = text;
    this.spans = spans;
    root.eAllContents().forEachRemaining(object -> starts.put(span(object).offset(), object));
  }

  EObject root() {
    return root;
  }

  String text() {
    return text;
  }

  Span span(EObject object) {
    return Objects.requireNonNull(spans.get(object));
  }

  /** The innermost object that holds all of a stretch of the text. */
  EObject around(Span span) {
    Map.Entry<Integer, EObject> before = starts.floorEntry(span.offset());
    EObject object = before == null ? root : before.getValue();
    while (!object.equals(root) && span(object).end() < span.end()) {
      object = object.eContainer();
    }
    return object;
  }

  /** Reads the text back, and refuses it if a value has broken it or spilt into its neighbours. */
  ParsedSite parse() {
    ParsedSite parsed = ParsedSite.parse(text);
    Original original = Original.of(root);
    List<SyntaxError> known = original == null ? List.of() : original.parsed().errors();
    if (parsed.errors().size() > known.size()) {
      List<String> messages = known.stream().map(SyntaxError::message).toList();
      SyntaxError error =
          parsed.errors().stream()
              .filter(found -> !messages.contains(found.message()))
              .findFirst()
              .orElse(parsed.errors().get(0));
      throw unreadable(error.span(), parsed, error.message());
    }
    List<EObject> written = values(root);
    List<EObject> read = values(parsed.model());
    for (int i = 0; i < Math.max(written.size(), read.size()); i++) {
      Span meant = i < written.size() ? span(written.get(i)) : parsed.span(read.get(i));
      if (i >= read.size()
          || i >= written.size()
          || parsed.span(read.get(i)).end() != meant.end()) {
        throw unreadable(meant, parsed, "Give each value one number, word, text or table.");
      }
    }
    return parsed;
  }

  private static List<EObject> values(EObject model) {
    List<EObject> values = EcoreUtil2.eAllContentsAsList(model);
    values.removeIf(object -> !(object instanceof Atom || object instanceof TableSource));
    return values;
  }

  private UnwritableException unreadable(Span at, ParsedSite parsed, String cause) {
    return new UnwritableException(
        around(at),
        "Line " + parsed.lines().line(at.offset()) + " would not be read as it is meant. " + cause);
  }
}
