package org.laydown.dsl.resource;

import org.eclipse.emf.ecore.EObject;

/** A model that no text stands for. */
final class UnwritableException extends IllegalArgumentException {
  /** The issue code under which validation reports it. */
  static final String CODE = "unwritable-model";

  private static final long serialVersionUID = 1;

  private final transient EObject object;

  UnwritableException(EObject object, String message) {
    super(message);
    this.object = object;
  }

  EObject object() {
    return object;
  }
}
