package org.laydown.dsl.resource;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.laydown.dsl.syntax.ast.AstPackage;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.Atom;
import org.laydown.dsl.syntax.ast.impl.AstFactoryImpl;

/** Drops the link of a name that is given another text, so that the link cannot overrule it. */
final class Retyping extends AdapterImpl {
  private Retyping() {}

  static void watch(Atom atom) {
    if (EcoreUtil.getExistingAdapter(atom, Retyping.class) == null) {
      atom.eAdapters().add(new Retyping());
    }
  }

  /** {@code EcoreUtil.copy} copies a link and no adapter, so its factory has to add this one. */
  static void watchCopies() {
    AstPackage.eINSTANCE.setEFactoryInstance(new Factory());
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return Retyping.class.equals(type);
  }

  @Override
  public void notifyChanged(Notification change) {
    if (Literals.ATOM__TEXT.equals(change.getFeature())
        && !change.isTouch()
        && change.getNotifier() instanceof Atom atom
        && atom.getDeclaration() != null) {
      atom.eUnset(Literals.ATOM__DECLARATION);
    }
  }

  private static final class Factory extends AstFactoryImpl {
    @Override
    public EObject create(EClass type) {
      EObject created = super.create(type);
      if (created instanceof Atom atom) {
        watch(atom);
      }
      return created;
    }
  }
}
