package org.laydown.dsl.resource;

import java.io.IOException;
import java.io.Writer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.ReplaceRegion;

/** Writes any object of a model, as {@link Printer} does. */
public final class SiteSerializer implements ISerializer {
  @Override
  public String serialize(EObject object) {
    return Printer.print(object).text();
  }

  @Override
  public String serialize(EObject object, SaveOptions options) {
    return serialize(object);
  }

  @Override
  public void serialize(EObject object, Writer writer, SaveOptions options) throws IOException {
    writer.write(serialize(object));
    writer.flush();
  }

  @Override
  public ReplaceRegion serializeReplacement(EObject object, SaveOptions options) {
    Original original = Original.of(object);
    if (original == null) {
      throw new IllegalArgumentException(
          "This "
              + object.eClass().getName()
              + " is new, so it replaces no text. Serialize its container.");
    }
    return new ReplaceRegion(original.span().offset(), original.span().length(), serialize(object));
  }
}
