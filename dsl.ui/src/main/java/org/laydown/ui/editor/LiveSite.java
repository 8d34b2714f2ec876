package org.laydown.ui.editor;

import java.nio.file.Path;
import java.time.Instant;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.ide.ResourceUtil;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.editor.SiteDocument;
import org.laydown.ui.markers.Markers;
import org.laydown.ui.markers.TableWatch;
import org.laydown.ui.markers.WorkspaceCheck;
import org.laydown.ui.plugin.Background;
import org.laydown.ui.storage.SiteDocuments;

/**
 * An open document, which is checked in the background whenever typing pauses. Editors on the same
 * file share one. Only {@link #current} and {@link #fresh} may be called off the UI thread.
 */
final class LiveSite implements IDocumentListener {
  private static final long PAUSE_MILLISECONDS = 150;
  private static final IdentityHashMap<IDocument, LiveSite> OPEN = new IdentityHashMap<>();

  private record Version(long number, SiteDocument text, Instant made) {}

  private record Checked(long number, Analysis analysis) {}

  private final IDocument document;
  private final Path path;
  private final @Nullable IFile file;
  private final Highlights highlights;
  private final ProblemAnnotations annotations;
  private final Display display = Display.getCurrent();
  private final List<Consumer<Analysis>> editors = new CopyOnWriteArrayList<>();
  private final AtomicLong changes = new AtomicLong();
  private final Background job = new Background("Checking the site", this::check);
  private volatile @Nullable Version version;
  private volatile @Nullable Checked checked;

  private LiveSite(IEditorInput input, IDocument document, @Nullable IAnnotationModel model) {
    this.document = document;
    this.path = SiteDocuments.path(input);
    this.file = ResourceUtil.getFile(input);
    this.highlights = new Highlights(document);
    this.annotations = new ProblemAnnotations(model, file == null);
  }

  /** Joins an editor to its document's site. It hears of each analysis, on the UI thread. */
  static LiveSite connect(
      IEditorInput input,
      IDocument document,
      @Nullable IAnnotationModel model,
      Consumer<Analysis> editor) {
    LiveSite site = OPEN.computeIfAbsent(document, key -> new LiveSite(input, document, model));
    site.editors.add(editor);
    if (site.editors.size() == 1) {
      document.addDocumentListener(site);
      if (site.file != null) {
        WorkspaceCheck.opened(site.file);
      }
    }
    site.job.schedule();
    return site;
  }

  void disconnect(Consumer<Analysis> editor) {
    editors.remove(editor);
    if (editors.isEmpty()) {
      OPEN.remove(document);
      document.removeDocumentListener(this);
      changes.incrementAndGet();
      job.cancel();
      TableWatch.forget(this);
      annotations.clear();
      if (file != null) {
        WorkspaceCheck.closed(file);
      }
    }
  }

  /** The text as it is now. Its services may take a while, if it has not been checked yet. */
  SiteDocument current() {
    return currentVersion().text();
  }

  private Version currentVersion() {
    long number = changes.get();
    Version known = version;
    if (known == null || known.number() != number) {
      known = new Version(number, SiteDocument.of(document.get(), path), Instant.now());
      version = known;
    }
    return known;
  }

  /** The analysis of the text as it is now, if that is ready. */
  Optional<Analysis> fresh() {
    return Optional.ofNullable(checked)
        .filter(last -> last.number() == changes.get())
        .map(Checked::analysis);
  }

  /** The last analysis, which may be of an earlier text. */
  Optional<Analysis> latest() {
    return Optional.ofNullable(checked).map(Checked::analysis);
  }

  Highlights highlights() {
    return highlights;
  }

  /** Checks again, because the text or something that it reads has changed. */
  void recheck() {
    changes.incrementAndGet();
    job.postpone(PAUSE_MILLISECONDS);
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    highlights.shift(event.getOffset(), event.getLength(), event.getText());
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    recheck();
  }

  private void check(IProgressMonitor monitor) {
    long number = changes.get();
    if (editors.isEmpty() || monitor.isCanceled()) {
      return;
    }
    Version read = currentVersion();
    Analysis analysis = Analysis.of(read.text(), path);
    // Watching starts first, so that no later change to a table goes unnoticed.
    TableWatch.watch(this, analysis.site().tableFiles(), this::recheck);
    if (editors.isEmpty()) {
      TableWatch.forget(this);
      return;
    }
    if (analysis.inputs().tableSavedSince(read.made())) {
      recheck();
      return;
    }
    if (file != null) {
      Markers.show(file, analysis.site().diagnostics(), () -> number == changes.get());
    }
    if (!display.isDisposed()) {
      display.asyncExec(() -> publish(new Checked(number, analysis)));
    }
  }

  private void publish(Checked result) {
    if (result.number() == changes.get()) {
      Analysis analysis = result.analysis();
      checked = result;
      highlights.replace(analysis.highlights());
      annotations.show(analysis.site().diagnostics());
      editors.forEach(editor -> editor.accept(analysis));
      SiteEditors.checked();
    }
  }
}
