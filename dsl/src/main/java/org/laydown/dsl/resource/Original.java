package org.laydown.dsl.resource;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Scan;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.TableSource;

/** How an object was written in the text that it was read from. It stays with the object. */
final class Original extends AdapterImpl {
  /**
   * A keyword, a value or a child. Commas count as part of the gaps between pieces.
   *
   * @param key the feature, or else the keyword
   */
  record Piece(Object key, @Nullable EObject child, Span span, boolean afterComma) {}

  private final ParsedSite parsed;
  private final Span span;
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<EStructuralFeature, List<?>> values;
  private boolean afterComma;

  private Original(ParsedSite parsed, EObject object, Span span) {
    this.parsed = parsed;
    this.span = span;
    values = Spellings.values(object);
  }

  /** Null for an object that was not read from a text. */
  static @Nullable Original of(EObject object) {
    return (Original) EcoreUtil.getExistingAdapter(object, Original.class);
  }

  /** Notes how each object of a fresh parse is written, and gives each table its text. */
  static Printout remember(ParsedSite parsed) {
    Map<EObject, Span> spans = new HashMap<>();
    spans.put(parsed.model(), new Span(0, parsed.text().length()));
    parsed
        .model()
        .eAllContents()
        .forEachRemaining(object -> spans.put(object, parsed.span(object)));
    spans.forEach(
        (object, span) -> {
          if (object instanceof TableSource table) {
            table.setText(span.of(parsed.text()));
          }
          object.eAdapters().add(new Original(parsed, object, span));
        });
    Printout printout = new Printout(parsed.model(), parsed.text(), spans);
    Scan scan = parsed.scan();
    for (Scan.Extent statement : scan.statements()) {
      for (int i = statement.first(); i < statement.sound(); i++) {
        Span token = scan.tokens().get(i).span();
        EObject object = printout.around(token);
        // The children that begin here become pieces of their containers.
        for (EObject child = object;
            child.eContainer() != null && printout.span(child).offset() == token.offset();
            child = child.eContainer()) {
          required(child.eContainer())
              .add(child.eContainmentFeature(), child, printout.span(child));
        }
        required(object).addToken(Objects.requireNonNull(scan.choice(i)), token);
      }
    }
    return printout;
  }

  /** The attribute that a token gives a value to, if any. */
  static @Nullable EAttribute attribute(@Nullable Choice choice) {
    for (Choice.Step step : choice == null ? List.<Choice.Step>of() : choice.steps()) {
      if (step.feature() != null) {
        return step.feature() instanceof EAttribute attribute ? attribute : null;
      }
    }
    return null;
  }

  private static Original required(EObject object) {
    return Objects.requireNonNull(of(object));
  }

  private void addToken(Choice choice, Span token) {
    EAttribute attribute = attribute(choice);
    int last = pieces.size() - 1;
    if (attribute == null && choice.spelling().equals(",")) {
      afterComma = true;
    } else if (attribute != null
        && !attribute.isMany()
        && last >= 0
        && pieces.get(last).key.equals(attribute)) {
      Piece begun = pieces.get(last);
      pieces.set(
          last,
          new Piece(
              attribute, null, Span.between(begun.span.offset(), token.end()), begun.afterComma));
    } else {
      add(attribute == null ? choice.spelling() : attribute, null, token);
    }
  }

  private void add(Object key, @Nullable EObject child, Span where) {
    pieces.add(new Piece(key, child, where, afterComma));
    afterComma = false;
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return Original.class.equals(type);
  }

  ParsedSite parsed() {
    return parsed;
  }

  Span span() {
    return span;
  }

  List<Piece> pieces() {
    return pieces;
  }

  /** The attributes and children that the object had. */
  Map<EStructuralFeature, List<?>> values() {
    return values;
  }

  String text(int piece) {
    return pieces.get(piece).span.of(parsed.text());
  }

  /** The blanks, comments and comma before a piece. Nothing at either end of the object. */
  String gapBefore(int piece) {
    return piece <= 0 || piece >= pieces.size()
        ? ""
        : parsed
            .text()
            .substring(pieces.get(piece - 1).span.end(), pieces.get(piece).span.offset());
  }
}
