package org.laydown.dsl.importing;

import java.nio.file.Path;
import java.util.List;

/** A site that was made for a planner's file, and refers to it. */
public interface SiteImport {
  /** The site, for a file in this folder. The folder need not exist yet. */
  String text(String title, Path folder);

  /** Sentences on what is doubtful, or had to be left out. */
  List<String> warnings();

  /** Sentences on what was settled with little doubt. */
  List<String> notes();
}
