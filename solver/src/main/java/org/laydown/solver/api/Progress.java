package org.laydown.solver.api;

/** The state of a running search. */
public record Progress(Solution best, double seconds, double secondsToBest, long iterations) {}
