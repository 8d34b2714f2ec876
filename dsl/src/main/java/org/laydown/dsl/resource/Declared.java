package org.laydown.dsl.resource;

import com.google.common.base.CharMatcher;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.NameRange;
import org.laydown.dsl.syntax.ast.Statement;

/** What an object declared when the model was last linked, so that its uses can follow a change. */
final class Declared extends AdapterImpl {
  /** Whether it declared its own name, as opposed to those of a range or of another file. */
  private final boolean ownName;

  private final @Nullable String stem;

  private Declared(EObject declaration, String name) {
    ownName = name.equals(name(declaration));
    stem = stem(declaration);
  }

  /** The object that declares a symbol: the one whose name it is, a range, or else a statement. */
  static EObject by(Symbol symbol, Printout printout) {
    EObject object = printout.around(symbol.declaration());
    if (object instanceof Name || object instanceof NameRange) {
      return owner(object);
    }
    Statement statement = EcoreUtil2.getContainerOfType(object, Statement.class);
    return statement == null ? object : statement;
  }

  /** For a name, what it is the name of. A rule's variable is nothing but its name. */
  static EObject owner(EObject object) {
    EObject container = object.eContainer();
    return container != null && object.equals(nameOf(container)) ? container : object;
  }

  static void note(EObject declaration, String name) {
    declaration.eAdapters().removeIf(Declared.class::isInstance);
    declaration.eAdapters().add(new Declared(declaration, name));
  }

  /** How a use that has this text is to be written now. */
  static @Nullable String spelling(@Nullable String text, EObject declaration) {
    Declared was = (Declared) EcoreUtil.getExistingAdapter(declaration, Declared.class);
    String name = name(declaration);
    if (name != null && (was == null || was.ownName)) {
      return name;
    }
    String stem = stem(declaration);
    if (text != null && stem != null && was != null && stem(text).equals(was.stem)) {
      return stem + text.substring(stem(text).length());
    }
    return text;
  }

  /** The one name of an object. By Xtext's convention it is in a feature called so. */
  static @Nullable Name nameOf(EObject object) {
    if (object instanceof NameRange range) {
      return range.getLast() == null ? range.getFirst() : null;
    }
    EStructuralFeature feature = object.eClass().getEStructuralFeature("name");
    return (feature == null ? object : object.eGet(feature)) instanceof Name name ? name : null;
  }

  private static @Nullable String name(EObject declaration) {
    Name name = nameOf(declaration);
    return name == null ? null : name.getText();
  }

  private static @Nullable String stem(EObject declaration) {
    return declaration instanceof NameRange range
            && range.getLast() != null
            && range.getFirst() != null
            && range.getFirst().getText() != null
        ? stem(range.getFirst().getText())
        : null;
  }

  private static String stem(String name) {
    return CharMatcher.inRange('0', '9').trimTrailingFrom(name);
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return Declared.class.equals(type);
  }
}
