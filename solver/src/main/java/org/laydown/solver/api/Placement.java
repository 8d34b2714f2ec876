package org.laydown.solver.api;

/** Where one facility stands: a named location, or a rectangle on a grid. */
public sealed interface Placement permits Location, Footprint {}
