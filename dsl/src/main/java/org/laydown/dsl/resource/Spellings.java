package org.laydown.dsl.resource;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractRule;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.SiteGrammar;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.Atom;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.TableSource;
import org.laydown.dsl.syntax.services.SiteGrammarAccess;

/** The values of an object as they are to be written, when each use follows its declaration. */
final class Spellings {
  private static final SiteGrammarAccess RULES = SiteGrammar.access();

  private Spellings() {}

  /** The attributes and children that have something to write. An enumeration always has. */
  static Map<EStructuralFeature, List<?>> values(EObject object) {
    Map<EStructuralFeature, List<?>> values = new LinkedHashMap<>();
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (feature instanceof EReference reference && !reference.isContainment()) {
        continue;
      }
      Object value =
          feature.equals(Literals.ATOM__TEXT)
              ? of((Atom) object)
              : feature.equals(Literals.TABLE_SOURCE__TEXT)
                  ? TableUses.spelling((TableSource) object)
                  : object.eGet(feature);
      if (value instanceof List<?> list) {
        if (!list.isEmpty()) {
          values.put(feature, List.copyOf(list));
        }
      } else if (value != null && !value.equals(false)) {
        values.put(feature, List.of(value));
      }
    }
    return values;
  }

  static @Nullable String of(Atom atom) {
    return atom.getDeclaration() == null
        ? atom.getText()
        : Declared.spelling(atom.getText(), atom.getDeclaration());
  }

  /** A value in the form that one of these terminals reads. A name in quotes keeps them. */
  static String write(EObject object, String value, List<AbstractRule> terminals) {
    boolean quotable = terminals.contains(RULES.getSTRINGRule());
    boolean name =
        object instanceof Name || (object instanceof Atom atom && atom.getDeclaration() != null);
    if (!quotable) {
      return name ? Names.writeInExpression(value) : value;
    }
    Original original = Original.of(object);
    boolean quoted =
        terminals.size() == 1
            || SiteGrammar.keywords().contains(value)
            || (value.matches("[0-9].*") && !terminals.contains(RULES.getINTRule()))
            || (name && original != null && original.text(0).startsWith("\""));
    return quoted ? Names.quote(value) : Names.writeInExpression(value);
  }
}
