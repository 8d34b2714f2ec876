package org.laydown.solver.grid;

import java.util.random.RandomGenerator;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.engine.Refiner;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.Worker;

/** Refines by the steps of {@link GridSearch}: one child or some patches at a time. */
public final class GridRefiner implements Refiner {
  private static final int ELITE = 4;

  /** The shares of the attempts that anneal a fresh layout, and that only patch a parent. */
  private static final double FRESH = 0.15;

  private static final double PATCHED = 0.3;

  private final Worker worker;
  private final GridSearchSpace searchSpace;
  private final GridSearch search;
  private final ElitePool elite;
  private final RandomGenerator random;

  public GridRefiner(Worker worker, GridSearchSpace searchSpace) {
    this.worker = worker;
    this.searchSpace = searchSpace;
    search = new GridSearch(worker, searchSpace);
    elite = new ElitePool(searchSpace.model(), ELITE);
    random = worker.random();
  }

  @Override
  public Refined refine(int[] start, int[] mate, int sweeps) {
    long before = worker.iterations();
    elite.add(scored(start));
    ScoredLayout parent =
        elite.get(Math.min(random.nextInt(elite.size()), random.nextInt(elite.size())));
    double choice = random.nextDouble();
    ScoredLayout found;
    if (choice < FRESH || parent.hard() > 0) {
      found = search.polishedIfNear(search.fresh(sweeps), elite.get(0));
    } else if (choice < FRESH + PATCHED) {
      found = search.breeder().polish(parent);
    } else {
      ScoredLayout other =
          random.nextBoolean() ? elite.get(random.nextInt(elite.size())) : scored(mate);
      found = search.child(parent, other, elite.get(0), 1 + sweeps / 2);
    }
    elite.add(found);
    return new Refined(found.placements(), 1 + worker.iterations() - before);
  }

  private ScoredLayout scored(int[] placements) {
    WorkingLayout layout = searchSpace.newLayout(placements, random);
    return new ScoredLayout(layout.placements(), layout.hard(), layout.cost());
  }
}
