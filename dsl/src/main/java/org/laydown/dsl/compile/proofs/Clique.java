package org.laydown.dsl.compile.proofs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;

/**
 * Three or more facilities of which every two are held to one constraint, as by {@code keep cabins
 * 10 apart}. A search cannot show that they are too many, but counting can.
 *
 * @param cost above 0 where a pair breaks the constraint; a pair may be held to it one way only
 */
public record Clique(CompiledTerm clause, PairCost cost, List<Integer> facilities) {
  private static final int FEWEST = 3;
  private static final int MOST_LINKS = 2_000_000;
  private static final int MOST_CLIQUES = 50;

  /** A large clique of each constraint that has one, among the facilities that pass a test. */
  public static List<Clique> in(List<CompiledTerm> hard, IntPredicate eligible) {
    List<Clique> cliques = new ArrayList<>();
    long links = 0;
    for (CompiledTerm clause : hard) {
      if (clause.term() instanceof Term.Pairwise pairwise) {
        for (Product product : pairwise.products()) {
          int size = product.flows().size();
          if (size >= FEWEST && links + size <= MOST_LINKS && cliques.size() < MOST_CLIQUES) {
            links += size;
            List<Integer> members = greedy(product.flows(), eligible);
            if (members.size() >= FEWEST) {
              cliques.add(new Clique(clause, product.cost(), members));
            }
          }
        }
      }
    }
    return cliques;
  }

  /** Takes the facilities with the most links first. */
  private static List<Integer> greedy(Flows links, IntPredicate eligible) {
    Map<Integer, BitSet> neighbours = new TreeMap<>();
    for (int link = 0; link < links.size(); link++) {
      int a = links.from(link);
      int b = links.to(link);
      if (a != b && links.weight(link) > 0 && eligible.test(a) && eligible.test(b)) {
        neighbours.computeIfAbsent(a, key -> new BitSet()).set(b);
        neighbours.computeIfAbsent(b, key -> new BitSet()).set(a);
      }
    }
    List<Map.Entry<Integer, BitSet>> candidates = new ArrayList<>(neighbours.entrySet());
    candidates.sort(Comparator.comparingInt(candidate -> -candidate.getValue().cardinality()));
    BitSet members = new BitSet();
    for (Map.Entry<Integer, BitSet> candidate : candidates) {
      if (members.stream().allMatch(candidate.getValue()::get)) {
        members.set(candidate.getKey());
      }
    }
    return members.stream().boxed().toList();
  }
}
