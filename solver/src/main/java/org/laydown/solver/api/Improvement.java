package org.laydown.solver.api;

/** A moment when the best layout got better: one point of a convergence curve. */
public record Improvement(double seconds, double hard, double cost) {}
