package org.laydown.dsl.input.drawings.shapes;

/**
 * The unit that a drawing says it is in.
 *
 * @param name its symbol, such as {@code mm}, or else its name in the plural
 */
public record LengthUnit(String name, double metres) {}
