package org.laydown.ui.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.editors.text.TextFileDocumentProvider;
import org.eclipse.ui.ide.ResourceUtil;
import org.laydown.dsl.input.text.FileBytes;

/** Provides the editor's documents, for files in the workspace and outside it. */
public final class SiteDocuments extends TextFileDocumentProvider {
  /** Shared, so that two editors on one file agree on when it was last saved. */
  public static final SiteDocuments INSTANCE = new SiteDocuments();

  private static final int MEGABYTE = 1 << 20;

  /** A text is held several times over: by the document, its undo history and each analysis. */
  private static final int HEAP_PER_BYTE = 64;

  private final Map<Object, IDocument> refused = new ConcurrentHashMap<>();
  private final Set<FileInfo> outgrown = Collections.newSetFromMap(new WeakHashMap<>());

  private SiteDocuments() {}

  /** Where the input lies on disk. One that lies elsewhere has only its name. */
  public static Path path(IEditorInput input) {
    IFile file = ResourceUtil.getFile(input);
    if (file != null && file.getLocation() != null) {
      return file.getLocation().toPath();
    }
    URI uri = input instanceof IURIEditorInput located ? located.getURI() : null;
    if (uri != null && "file".equals(uri.getScheme())) {
      return Path.of(uri);
    }
    return Path.of(input.getName().replaceAll("[^\\w. -]", "_")).toAbsolutePath();
  }

  /** The size of the largest file that the editor opens with this heap. */
  static int mostBytes() {
    long megabytes =
        Math.round(Runtime.getRuntime().maxMemory() / (double) HEAP_PER_BYTE / MEGABYTE);
    return (int) Math.max(1, Math.min(FileBytes.MOST_MEGABYTES, megabytes)) * MEGABYTE;
  }

  /**
   * Loads the file, unless it is too large. The editor then shows the reason in place of a text.
   */
  @Override
  public void connect(Object element) throws CoreException {
    if (getFileInfo(element) == null
        && element instanceof IURIEditorInput input
        && input.getURI() != null
        && EFS.getStore(input.getURI()).fetchInfo().getLength() > mostBytes()) {
      refused.put(element, new Document());
    } else {
      refused.remove(element);
      super.connect(element);
    }
  }

  @Override
  public void disconnect(Object element) {
    if (refused.remove(element) == null) {
      super.disconnect(element);
    }
  }

  @Override
  public IDocument getDocument(Object element) {
    IDocument empty = refused.get(element);
    return empty == null ? super.getDocument(element) : empty;
  }

  @Override
  public IStatus getStatus(Object element) {
    if (!refused.containsKey(element)) {
      return super.getStatus(element);
    }
    int megabytes = mostBytes() / MEGABYTE;
    return Status.error(
        "The file is larger than the editor's limit of "
            + megabytes
            + " MB. Move its tables to CSV files"
            + (megabytes < FileBytes.MOST_MEGABYTES
                ? ", or give Eclipse more memory (-Xmx)."
                : "."));
  }

  /** Saves in the file's own encoding or, once that could not hold the text, in UTF-8. */
  @Override
  protected void commitFileBuffer(IProgressMonitor monitor, FileInfo info, boolean overwrite)
      throws CoreException {
    String own = info.fTextFileBuffer.getEncoding();
    String text = info.fTextFileBuffer.getDocument().get();
    if (own == null
        || !Charset.isSupported(own)
        || !Charset.forName(own).newEncoder().canEncode(text)) {
      outgrown.add(info);
    }
    SiteDescriber.SAVING_IN.set(outgrown.contains(info) ? UTF_8.name() : own);
    try {
      super.commitFileBuffer(monitor, info, overwrite);
    } finally {
      SiteDescriber.SAVING_IN.remove();
    }
  }
}
