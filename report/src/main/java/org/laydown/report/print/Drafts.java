package org.laydown.report.print;

import org.laydown.report.plan.Draft;
import org.laydown.report.plan.Medium;

/** One plan, which can be drawn at any scale. */
@FunctionalInterface
interface Drafts {
  /** Draws it for a pixel of this length in the site's units. */
  Draft at(double pixel, Medium medium);
}
