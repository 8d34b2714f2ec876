package org.laydown.ui.references;

import org.laydown.solver.api.Source;

/** A name in a text, with what stands before and after it on its line. */
record Use(Source source, String before, String name, String after) {}
