package org.laydown.dsl.syntax;

import java.io.IOException;
import java.io.Writer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.ReplaceRegion;
import org.laydown.dsl.syntax.ast.SiteFile;

/**
 * Writes a node as the text that it was read from. A site is changed through its text, never
 * through its model, which does not hold a table's cells.
 */
public final class SourceSerializer implements ISerializer {
  @Override
  public String serialize(EObject node) {
    return span(node).of(ParsedSite.of(node).text());
  }

  @Override
  public String serialize(EObject node, SaveOptions options) {
    return serialize(node);
  }

  @Override
  public void serialize(EObject node, Writer writer, SaveOptions options) throws IOException {
    writer.write(serialize(node));
    writer.flush();
  }

  @Override
  public ReplaceRegion serializeReplacement(EObject node, SaveOptions options) {
    return new ReplaceRegion(span(node).offset(), span(node).length(), serialize(node));
  }

  private static Span span(EObject node) {
    ParsedSite parsed = ParsedSite.of(node);
    return node instanceof SiteFile ? new Span(0, parsed.text().length()) : parsed.span(node);
  }
}
