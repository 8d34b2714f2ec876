package org.laydown.report.drawing;

/**
 * One thing to paint.
 *
 * @param tooltip plain lines of text, or empty for decoration, which the pointer passes through
 */
public record Graphic(Layer layer, Figure figure, Style style, String tooltip, Subject subject) {}
