package org.laydown.dsl.compile.rules;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.UnaryCost;

/** A rule in which each amount depends on where one facility stands. */
final class FacilityCosts implements UnaryCost {
  private final Map<Integer, Map<PairCost, Double>> parts = new HashMap<>();

  /**
   * @param products each link of which leads from a facility to itself
   */
  FacilityCosts(List<Product> products) {
    for (Product product : products) {
      Flows links = product.flows();
      for (int link = 0; link < links.size(); link++) {
        parts
            .computeIfAbsent(links.from(link), facility -> new LinkedHashMap<>())
            .merge(product.cost(), links.weight(link), Double::sum);
      }
    }
  }

  @Override
  public double at(int facility, Placement placement) {
    double sum = 0;
    for (Map.Entry<PairCost, Double> part : parts.getOrDefault(facility, Map.of()).entrySet()) {
      sum += part.getValue() * part.getKey().between(placement, placement);
    }
    return sum;
  }

  @Override
  public boolean concerns(int facility) {
    return parts.containsKey(facility);
  }
}
