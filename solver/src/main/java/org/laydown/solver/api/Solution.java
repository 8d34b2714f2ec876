package org.laydown.solver.api;

/** A layout and its score. */
public record Solution(Layout layout, Score score) {}
