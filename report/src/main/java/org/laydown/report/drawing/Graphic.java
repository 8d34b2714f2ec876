package org.laydown.report.drawing;

/**
 * One thing to paint.
 *
 * @param tooltip plain lines of text, or empty for decoration, which the pointer passes through
 */
public record Graphic(Layer layer, Figure figure, Style style, String tooltip, Subject subject) {
  /**
   * The layer that it is shown and hidden with. For a part of the legend, that is the one
   * explained.
   */
  public Layer shownWith() {
    return subject instanceof Subject.OfLayer explained ? explained.layer() : layer;
  }
}
