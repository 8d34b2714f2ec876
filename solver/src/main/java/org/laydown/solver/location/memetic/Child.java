package org.laydown.solver.location.memetic;

import org.laydown.solver.engine.ScoredLayout;

/** A layout that one method bred in one of its epochs, and the work that this took. */
record Child(LocalSearchMethod method, int epoch, ScoredLayout found, long work) {}
