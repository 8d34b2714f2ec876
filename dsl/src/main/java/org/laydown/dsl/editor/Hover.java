package org.laydown.dsl.editor;

import java.util.List;
import org.laydown.solver.api.Source;

/** What there is to say about a piece of text. All of it is plain text, never markup. */
public record Hover(Source source, String title, List<String> lines) {}
