package org.laydown.solver.kind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.Term;
import org.laydown.solver.engine.RandomChoice;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.phased.PhasedSearchSpace;
import org.laydown.solver.phased.model.PhaseProblem;
import org.laydown.solver.phased.model.PhaseSpace;
import org.laydown.solver.phased.model.PhasedSite;
import org.laydown.solver.phased.model.ScaledTerms;
import org.laydown.solver.phased.model.Transitions;

/**
 * With phases, the genes and the random keys are those of each phase, one after the other. A
 * changed gene is passed on to the phases in which the facility stood at the same spot, half of the
 * time, so that a mutation need not cost two moves.
 */
final class PhasedEncoding implements Encoding {
  private final Search search;
  private final PhasedSite site;
  private final List<Encoding> encodings = new ArrayList<>();

  PhasedEncoding(Search search) {
    this.search = search;
    site = ((PhasedSearchSpace) Worker.of(search).searchSpace()).site();
    for (PhaseSpace phase : site.phases()) {
      encodings.add(SiteKind.of(phase.searched().problem()).encoding(new PhaseView(search, phase)));
    }
  }

  @Override
  public int widestChoice() {
    return encodings.get(0).widestChoice();
  }

  @Override
  public Optional<List<Placement>> commonPlacements() {
    return encodings.get(0).commonPlacements();
  }

  @Override
  public boolean hasVacancies() {
    return encodings.stream().anyMatch(Encoding::hasVacancies);
  }

  @Override
  public int[] nearby(int placement) {
    return encodings.get(0).nearby(placement);
  }

  @Override
  public int phaseOf(int facility) {
    return site.phaseOf(facility);
  }

  /** Each phase's terms times its lasting, and the moves as pairs across two phases. */
  @Override
  public List<Term> terms(Problem problem) {
    List<Term> terms = new ArrayList<>();
    for (PhaseSpace phase : site.phases()) {
      PhaseProblem searched = phase.searched();
      searched
          .problem()
          .terms()
          .forEach(term -> terms.add(ScaledTerms.inWhole(term, searched.phase())));
    }
    terms.add(site.transitions().asPairs(false));
    terms.add(site.transitions().asPairs(true));
    return terms;
  }

  @Override
  public int[] randomGenes() {
    return encodings.stream()
        .flatMapToInt(encoding -> Arrays.stream(encoding.randomGenes()))
        .toArray();
  }

  @Override
  public int[] replaced(int[] parent, int[] movable, int count) {
    return varied(parent, movable, count, false);
  }

  @Override
  public int[] interchanged(int[] parent, int[] movable, int count) {
    return varied(parent, movable, count, true);
  }

  private int[] varied(int[] parent, int[] movable, int count, boolean interchange) {
    int[] counts = new int[encodings.size()];
    int[] chosen = RandomChoice.shuffled(movable, search.random());
    for (int i = 0; i < count; i++) {
      counts[site.phaseOf(chosen[i % chosen.length])]++;
    }
    int[] genes = parent.clone();
    for (int t = 0; t < counts.length; t++) {
      if (counts[t] > 0) {
        PhaseSpace phase = site.phases().get(t);
        int[] own =
            Arrays.stream(movable)
                .map(f -> f - phase.first)
                .filter(f -> f >= 0 && f < phase.size)
                .toArray();
        Encoding encoding = encodings.get(t);
        int[] before = phase.slice(genes);
        int[] after =
            interchange
                ? encoding.interchanged(before, own, counts[t])
                : encoding.replaced(before, own, counts[t]);
        boolean along = search.random().nextBoolean();
        for (int f = 0; f < phase.size; f++) {
          genes[phase.first + f] = after[f];
          if (after[f] != before[f]) {
            passOn(genes, phase.first + f, before[f], along);
          }
        }
      }
    }
    return genes;
  }

  private void passOn(int[] genes, int facility, int old, boolean along) {
    Transitions links = site.transitions();
    for (int f = facility;
        links.previous[f] >= 0 && (along || links.tied(f)) && genes[links.previous[f]] == old;
        f = links.previous[f]) {
      genes[links.previous[f]] = genes[facility];
    }
    for (int f = links.next[facility];
        f >= 0 && (along || links.tied(f)) && genes[f] == old;
        f = links.next[f]) {
      genes[f] = genes[facility];
    }
  }

  @Override
  public double[] toKeys(int[] genes) {
    return IntStream.range(0, encodings.size())
        .boxed()
        .flatMapToDouble(
            t -> Arrays.stream(encodings.get(t).toKeys(site.phases().get(t).slice(genes))))
        .toArray();
  }

  @Override
  public int[] fromKeys(double[] keys) {
    IntStream.Builder genes = IntStream.builder();
    int first = 0;
    for (Encoding encoding : encodings) {
      Arrays.stream(
              encoding.fromKeys(Arrays.copyOfRange(keys, first, first + encoding.dimensions())))
          .forEach(genes);
      first += encoding.dimensions();
    }
    return genes.build().toArray();
  }

  @Override
  public int dimensions() {
    return encodings.stream().mapToInt(Encoding::dimensions).sum();
  }
}
