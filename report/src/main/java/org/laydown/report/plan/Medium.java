package org.laydown.report.plan;

/** What a plan is drawn for. */
enum Medium {
  /** It can zoom, so it gets the whole survey. */
  VIEW,
  /** It gets no more of the survey than a page shows. */
  FILE,
  /** Like a file, but without tooltips: every facility must be named. */
  PAPER
}
