package org.laydown.report.plan;

/** What a plan is drawn for. */
public enum Medium {
  /** It can zoom, so it gets the whole survey. */
  VIEW,
  /** It gets no more of the survey than a page shows. */
  FILE,
  /** Like a file, but it cannot be enlarged: every facility must be named legibly. */
  PAPER,
  /** Like paper, where enlarged parts follow that name the small facilities. */
  INDEX
}
