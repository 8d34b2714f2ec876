package org.laydown.dsl.compile.matrices;

import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.IntVertexDijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.laydown.dsl.input.text.Cell;

/** Dijkstra from each location. A class of its own, so that JGraphT loads only for roads. */
final class ShortestWays {
  private ShortestWays() {}

  static void fill(MatrixCells cells, int nodes, List<Roads.Arc> arcs) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(null, DefaultWeightedEdge::new);
    for (int node = 0; node < nodes; node++) {
      graph.addVertex(node);
    }
    for (Roads.Arc arc : arcs) {
      graph.setEdgeWeight(graph.addEdge(arc.from(), arc.to()), arc.length());
    }
    IntVertexDijkstraShortestPath<DefaultWeightedEdge> dijkstra =
        new IntVertexDijkstraShortestPath<>(graph);
    for (int from = 0; from < cells.rows(); from++) {
      SingleSourcePaths<Integer, DefaultWeightedEdge> ways = dijkstra.getPaths(from);
      for (int to = 0; to < cells.columns(); to++) {
        double length = ways.getWeight(to);
        if (Double.isFinite(length)) {
          cells.put(from, to, Cell.Value.of(length));
        }
      }
    }
  }
}
