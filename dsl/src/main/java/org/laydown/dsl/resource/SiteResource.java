package org.laydown.dsl.resource;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.analysis.Analysis;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.input.text.TextFile;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.SyntaxError;
import org.laydown.dsl.syntax.ast.SiteFile;

/** A .site file, read as the command reads it and saved in the encoding that it had. */
public class SiteResource extends XtextResource {
  private TextFile stored = new TextFile("", StandardCharsets.UTF_8, false, false);
  private boolean encodingGiven;

  /** Where the table files of a model are looked for. */
  static Path file(@Nullable Resource resource) {
    URI uri = resource == null ? null : resource.getURI();
    if (uri != null && resource != null && resource.getResourceSet() != null) {
      uri = resource.getResourceSet().getURIConverter().normalize(uri);
    }
    uri = uri != null && uri.isPlatformResource() ? CommonPlugin.resolve(uri) : uri;
    return Path.of(uri != null && uri.isFile() ? uri.toFileString() : "untitled.site");
  }

  @Override
  public String getEncoding() {
    return stored.charset().name();
  }

  @Override
  protected void setEncodingFromOptions(@Nullable Map<?, ?> options) {
    Object given = options == null ? null : options.get(OPTION_ENCODING);
    if (given != null) {
      Charset charset = Charset.forName(given.toString());
      stored =
          new TextFile("", charset, stored.marked() && charset.equals(stored.charset()), false);
      encodingGiven = true;
    }
  }

  @Override
  protected Reader createReader(InputStream in) throws IOException {
    if (in instanceof LazyStringInputStream text) {
      return new StringReader(text.getString());
    }
    byte[] bytes = in.readAllBytes();
    if (encodingGiven) {
      return new StringReader(new String(bytes, stored.charset()));
    }
    try {
      stored = TextFile.decode(bytes, file(this));
    } catch (BadFileException e) {
      throw new IOException(e.getMessage(), e);
    }
    return new StringReader(stored.text());
  }

  @Override
  protected void addSyntaxErrors() {
    ParsedSite parsed = parsed();
    for (SyntaxError error : parsed.errors()) {
      getErrors().add(new SyntaxFinding(parsed, error));
    }
  }

  /** Links the text that was just parsed, or else the model as it has become. */
  @Override
  protected void doLinking() {
    if (getContents().isEmpty()) {
      return;
    }
    EObject root = getContents().get(0);
    if (getParseResult() != null && root.equals(parsed().model()) && Original.of(root) == null) {
      Printout printout = Original.remember(parsed());
      new Linker(printout, Analysis.of(parsed(), file(this)).symbols()).link();
    } else {
      linker(Printer.print(root)).link();
    }
  }

  /** EMF empties the file before it asks for the bytes, so a refusal has to come earlier. */
  @Override
  public void save(@Nullable Map<?, ?> options) throws IOException {
    doSave(OutputStream.nullOutputStream(), options);
    super.save(options);
  }

  @Override
  public void doSave(OutputStream out, @Nullable Map<?, ?> options) throws IOException {
    setEncodingFromOptions(options);
    if (getContents().size() != 1 || !(getContents().get(0) instanceof SiteFile root)) {
      throw new IOException(getURI() + " was not saved. Its contents must be one SiteFile.");
    }
    try {
      Printout printout = Printer.print(root);
      if (!stored.charset().newEncoder().canEncode(printout.text())) {
        throw new UnwritableException(
            root,
            getEncoding()
                + " lacks some of its characters. Save it with XtextResource.OPTION_ENCODING set to UTF-8.");
      }
      Linker linker = linker(printout);
      linker.checkLinksHold();
      out.write(stored.encode(printout.text()));
      out.flush();
      linker.link();
    } catch (UnwritableException e) {
      throw new IOException(getURI() + " was not saved. " + e.getMessage(), e);
    }
  }

  private Linker linker(Printout printout) {
    return new Linker(printout, Analysis.of(printout.parse(), file(this)).symbols());
  }

  private ParsedSite parsed() {
    return ParsedSite.of(getParseResult().getRootASTElement());
  }
}
