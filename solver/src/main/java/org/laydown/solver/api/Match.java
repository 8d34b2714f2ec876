package org.laydown.solver.api;

import java.util.OptionalInt;

/**
 * One facility's, or one ordered pair's, part of a term.
 *
 * @param other the second facility of a pair
 */
public record Match(int facility, OptionalInt other, double amount) {}
