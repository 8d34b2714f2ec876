package org.laydown.solver.api;

/** A point on the site, in the user's unit. x runs right and y runs up. */
public record Point(double x, double y) {}
