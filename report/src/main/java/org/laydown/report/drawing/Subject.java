package org.laydown.report.drawing;

import java.util.List;
import org.laydown.solver.api.Placement;

/** What a graphic stands for, so that a view can select it, drag it or go to its source. */
public sealed interface Subject {
  /** For decoration. */
  Subject NONE = new None();

  /** Nothing that can be selected. */
  record None() implements Subject {}

  /** A facility, by its index in the problem. */
  record OfFacility(int index) implements Subject {}

  /** A location that no facility stands on. */
  record OfLocation(Placement location) implements Subject {}

  /** The flow between two facilities. */
  record OfFlow(int first, int second) implements Subject {}

  /** A breach of a constraint, by the facilities that make it. */
  record OfBreach(List<Integer> facilities) implements Subject {}

  /** A point of a front, by its place in the list that was drawn. */
  record OfPoint(int index) implements Subject {}

  /** A chart's curve, by its place in the list that was drawn. */
  record OfCurve(int index) implements Subject {}

  /** The part of the legend that explains a layer, and is hidden with it. */
  record OfLayer(Layer layer) implements Subject {}
}
