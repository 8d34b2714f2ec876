package org.laydown.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.editor.SiteDocument;
import org.laydown.dsl.editor.edits.Replacement;
import org.laydown.solver.api.Source;
import org.laydown.ui.plugin.Background;
import org.laydown.ui.plugin.Laydown;
import org.laydown.ui.storage.SiteDocuments;
import org.laydown.ui.storage.SiteInputs;

/** The editor of .site files. Its public methods are for the UI thread. */
public final class SiteEditor extends TextEditor {
  /** The editor's id. */
  public static final String ID = Laydown.ID + ".editor";

  private static final String CHANGED_MEANWHILE =
      "The text has changed in the meantime. Try again.";
  private static final String BRACKETS = "matchingBrackets";
  private static final String BRACKET_COLOUR = "matchingBracketsColor";

  private final List<Consumer<Site>> listeners = new CopyOnWriteArrayList<>();
  private final List<IAction> commands = new Commands(this).actions();
  private final Consumer<Analysis> onAnalysis = this::show;
  private final IPropertyChangeListener onColour =
      event -> {
        if (event.getProperty().startsWith(Colouring.COLOURS)) {
          recolour();
        }
      };
  private volatile @Nullable LiveSite live;
  private Occurrences occurrences = new Occurrences(null);
  private @Nullable OutlinePage outline;

  /** Called by the workbench. */
  public SiteEditor() {
    PreferenceStore own = new PreferenceStore();
    own.setDefault(BRACKETS, true);
    own.setDefault(BRACKET_COLOUR, "140,140,140");
    setPreferenceStore(
        new ChainedPreferenceStore(new IPreferenceStore[] {own, EditorsUI.getPreferenceStore()}));
    setSourceViewerConfiguration(new Configuration(this, getPreferenceStore()));
    setDocumentProvider(SiteDocuments.INSTANCE);
    setKeyBindingScopes(new String[] {ID + ".scope"});
  }

  /** The site as it was last checked, saved or not. Absent until the first check has ended. */
  public Optional<Site> site() {
    return live().flatMap(LiveSite::latest).map(Analysis::site);
  }

  /** The text and tables of {@link #site}. Absent while a newer text is waiting to be checked. */
  public Optional<SiteInputs> inputs() {
    return live().flatMap(LiveSite::fresh).map(Analysis::inputs);
  }

  /** The present text, once it has been checked. Its services are then quick. */
  public Optional<SiteDocument> checked() {
    return live().flatMap(LiveSite::fresh).map(Analysis::text);
  }

  /** Whether the file could be opened. If not, the editor shows the reason in place of a text. */
  public boolean loaded() {
    return live != null;
  }

  /**
   * Asks something of the present text off the UI thread, since that may mean checking the whole
   * site. The answer is used on the UI thread, unless the text has changed or the editor has closed
   * by then.
   */
  public <T> void analyse(Function<SiteDocument, T> question, BiConsumer<SiteDocument, T> use) {
    LiveSite site = live;
    if (site == null) {
      return;
    }
    SiteDocument text = site.current();
    Display display = Display.getCurrent();
    setStatusLineMessage("Checking the site...");
    new Background(
            "Checking the site",
            monitor -> {
              T answer = question.apply(text);
              if (!display.isDisposed()) {
                display.asyncExec(() -> answer(text, () -> use.accept(text, answer)));
              }
            })
        .schedule();
  }

  private void answer(SiteDocument text, Runnable use) {
    if (live != null) {
      setStatusLineMessage(null);
      if (text.text().equals(document().get())) {
        use.run();
      } else {
        refuse(CHANGED_MEANWHILE);
      }
    }
  }

  /** Tells the listener of each newly checked site, on the UI thread. */
  public void addSiteListener(Consumer<Site> listener) {
    listeners.add(listener);
  }

  /** Removes a listener. */
  public void removeSiteListener(Consumer<Site> listener) {
    listeners.remove(listener);
  }

  /** The text; an empty one once the editor is closed. */
  public IDocument document() {
    IDocument document =
        getDocumentProvider() == null ? null : getDocumentProvider().getDocument(getEditorInput());
    return document == null ? new Document() : document;
  }

  /** Where the text is saved. */
  public Path file() {
    return SiteDocuments.path(getEditorInput());
  }

  /** Changes the text as one step of Undo, unless the file is read-only and stays so. */
  public void apply(TextEdit edit) {
    if (!validateEditorInputState()) {
      return;
    }
    IRewriteTarget undo = getAdapter(IRewriteTarget.class);
    undo.beginCompoundChange();
    try {
      edit.apply(document(), TextEdit.UPDATE_REGIONS);
    } catch (BadLocationException e) {
      Laydown.log("An edit lies outside the text", e);
    } finally {
      undo.endCompoundChange();
    }
  }

  /** Makes replacements that were worked out for a text, if that is still the editor's. */
  void apply(String text, List<Replacement> replacements) {
    if (!text.equals(document().get())) {
      refuse(CHANGED_MEANWHILE);
    } else if (!replacements.isEmpty()) {
      Rewrite.apply(this, getSourceViewer(), text, replacements);
    }
  }

  void reveal(Source source) {
    selectAndReveal(source.offset(), source.length());
  }

  /**
   * Goes to where a name is declared. For a table's name, the status line tells its file and row.
   */
  void openDeclaration(SiteDocument text, int offset) {
    text.definition(offset).ifPresent(this::reveal);
    text.origin(offset).ifPresent(origin -> setStatusLineMessage(origin.sentence()));
  }

  /** Says in the status line why a command did nothing. */
  void refuse(String reason) {
    setStatusLineErrorMessage(reason);
  }

  public ITextSelection selection() {
    return (ITextSelection) getSelectionProvider().getSelection();
  }

  /** Absent when the file could not be opened. */
  Optional<LiveSite> live() {
    return Optional.ofNullable(live);
  }

  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    disconnect();
    super.doSetInput(input);
    IDocument document = getDocumentProvider().getDocument(input);
    if (document != null && !isErrorStatus(SiteDocuments.INSTANCE.getStatus(input))) {
      IAnnotationModel model = getDocumentProvider().getAnnotationModel(input);
      occurrences = new Occurrences(model);
      live = LiveSite.connect(input, document, model, onAnalysis);
    }
  }

  @Override
  protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
    fAnnotationAccess = getAnnotationAccess();
    fOverviewRuler = createOverviewRuler(getSharedColors());
    ISourceViewer viewer =
        new ProjectionViewer(parent, ruler, fOverviewRuler, isOverviewRulerVisible(), styles);
    getSourceViewerDecorationSupport(viewer);
    return viewer;
  }

  @Override
  protected void configureSourceViewerDecorationSupport(SourceViewerDecorationSupport support) {
    support.setCharacterPairMatcher(new Brackets(this));
    support.setMatchingCharacterPainterPreferenceKeys(BRACKETS, BRACKET_COLOUR);
    super.configureSourceViewerDecorationSupport(support);
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    ProjectionViewer viewer = (ProjectionViewer) getSourceViewer();
    ProjectionSupport folding =
        new ProjectionSupport(viewer, getAnnotationAccess(), getSharedColors());
    folding.addSummarizableAnnotationType(ProblemAnnotations.ERROR);
    folding.addSummarizableAnnotationType(ProblemAnnotations.WARNING);
    folding.install();
    viewer.doOperation(ProjectionViewer.TOGGLE);
    viewer.addPostSelectionChangedListener(
        event -> {
          followCaret();
          SiteEditors.caretMoved(this);
        });
    Colouring.registry().addListener(onColour);
    live().flatMap(LiveSite::fresh).ifPresent(onAnalysis);
  }

  @Override
  public boolean isSaveAsAllowed() {
    return live != null;
  }

  @Override
  protected void createActions() {
    super.createActions();
    commands.forEach(action -> setAction(action.getId(), action));
  }

  @Override
  protected void editorContextMenuAboutToShow(IMenuManager menu) {
    super.editorContextMenuAboutToShow(menu);
    commands.forEach(action -> menu.appendToGroup(ITextEditorActionConstants.GROUP_EDIT, action));
  }

  @Override
  protected void handlePreferenceStoreChanged(PropertyChangeEvent event) {
    super.handlePreferenceStoreChanged(event);
    if (event.getProperty().startsWith(PREFERENCE_COLOR_BACKGROUND)) {
      recolour();
    }
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type != IContentOutlinePage.class) {
      return super.getAdapter(type);
    }
    if (outline == null || (outline.getControl() != null && outline.getControl().isDisposed())) {
      outline =
          new OutlinePage(
              this, live().flatMap(LiveSite::latest).map(Analysis::outline).orElse(List.of()));
    }
    return type.cast(outline);
  }

  @Override
  public void dispose() {
    Colouring.registry().removeListener(onColour);
    disconnect();
    listeners.clear();
    super.dispose();
  }

  private void disconnect() {
    occurrences.clear();
    live().ifPresent(site -> site.disconnect(onAnalysis));
    live = null;
  }

  private void show(Analysis analysis) {
    if (getSourceViewer() instanceof ProjectionViewer viewer && viewer.getTextWidget() != null) {
      recolour();
      Folds.show(viewer, analysis.folds());
      getVerticalRuler().update(); // folds that only moved with the text are not redrawn otherwise
      if (outline != null) {
        outline.show(analysis.outline());
      }
      followCaret();
    }
    listeners.forEach(listener -> listener.accept(analysis.site()));
  }

  private void followCaret() {
    Optional<Analysis> analysis = live().flatMap(LiveSite::fresh);
    if (analysis.isPresent() && getSourceViewer() != null) {
      int caret = getSourceViewer().getSelectedRange().x;
      occurrences.show(analysis.get(), caret);
      if (outline != null) {
        outline.follow(caret);
      }
    }
  }

  private void recolour() {
    if (getSourceViewer() != null) {
      getSourceViewer().invalidateTextPresentation();
    }
  }
}
