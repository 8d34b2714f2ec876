package org.laydown.ui.storage;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.input.text.TextFile;

/** Tells Eclipse a site's encoding, so that the editor reads the same text as the command. */
public final class SiteDescriber implements ITextContentDescriber {
  /**
   * The encoding of the save that this thread is making. Eclipse asks the describer for it with the
   * text alone, as if each file declared its own, and otherwise saves in the folder's default.
   */
  static final ThreadLocal<String> SAVING_IN = new ThreadLocal<>();

  @Override
  public int describe(InputStream contents, @Nullable IContentDescription description)
      throws IOException {
    if (description != null) {
      byte[] bytes = contents.readNBytes(SiteDocuments.mostBytes());
      try {
        TextFile file = TextFile.decode(bytes, Path.of(""));
        set(description, IContentDescription.CHARSET, charset(file));
        if (file.marked() && file.charset().equals(UTF_8)) {
          set(description, IContentDescription.BYTE_ORDER_MARK, IContentDescription.BOM_UTF_8);
        }
      } catch (BadFileException damaged) {
        // One character for each byte, so that saving loses none.
        set(description, IContentDescription.CHARSET, "ISO-8859-1");
      }
    }
    return VALID;
  }

  @Override
  public int describe(Reader contents, @Nullable IContentDescription description) {
    String charset = SAVING_IN.get();
    if (description != null && charset != null) {
      set(description, IContentDescription.CHARSET, charset);
    }
    return VALID;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }

  /** For marked UTF-16, the charset that itself reads and writes the mark in that byte order. */
  private static String charset(TextFile file) {
    if (file.marked() && file.charset().equals(UTF_16LE)) {
      return "x-UTF-16LE-BOM";
    }
    return (file.marked() && file.charset().equals(UTF_16BE) ? UTF_16 : file.charset()).name();
  }

  private static void set(IContentDescription description, QualifiedName key, Object value) {
    if (description.isRequested(key)) {
      description.setProperty(key, value);
    }
  }
}
