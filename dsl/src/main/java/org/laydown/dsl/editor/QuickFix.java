package org.laydown.dsl.editor;

import java.util.List;
import org.laydown.dsl.editor.edits.Replacement;

/** A way to mend a diagnostic. Its edits are in the order of the text. */
public record QuickFix(String title, List<Replacement> edits) {}
