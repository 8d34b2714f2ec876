package org.laydown.ui.editor;

import java.nio.file.Path;
import java.util.List;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.editor.Fold;
import org.laydown.dsl.editor.Highlight;
import org.laydown.dsl.editor.OutlineNode;
import org.laydown.dsl.editor.SiteDocument;
import org.laydown.ui.storage.SiteInputs;

/** All that the editor shows of one version of the text, worked out off the UI thread. */
record Analysis(
    SiteDocument text,
    Site site,
    SiteInputs inputs,
    List<Highlight> highlights,
    List<OutlineNode> outline,
    List<Fold> folds) {

  static Analysis of(SiteDocument text, Path file) {
    SiteInputs inputs = SiteInputs.of(file, text.text(), text.site().tableFiles());
    return new Analysis(text, text.site(), inputs, text.highlights(), text.outline(), text.folds());
  }
}
