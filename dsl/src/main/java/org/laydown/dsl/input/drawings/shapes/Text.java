package org.laydown.dsl.input.drawings.shapes;

/**
 * A text and the point that it is anchored to.
 *
 * @param text without formatting, never blank, and with {@code \n} between its lines
 */
public record Text(String text, double x, double y) {}
