package org.laydown.solver.score;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;

/** A soft incremental cost times a positive factor, for the search alone. */
public record ScaledCost(IncrementalCost cost, double factor) implements IncrementalCost {
  @Override
  public Set<Integer> reads() {
    return cost.reads();
  }

  @Override
  public Set<Integer> targets() {
    return cost.targets();
  }

  @Override
  public boolean concerns(int facility) {
    return cost.concerns(facility);
  }

  @Override
  public long work() {
    return cost.work();
  }

  @Override
  public double at(int facility, Placement placement) {
    return factor * cost.at(facility, placement);
  }

  @Override
  public double least(int facility, @Nullable Placement[] at) {
    return factor * cost.least(facility, at);
  }

  @Override
  public void forEachMatch(Layout layout, Matches matches) {
    cost.forEachMatch(layout, (a, b, amount) -> matches.add(a, b, factor * amount));
  }

  @Override
  public void forEachMatch(Layout layout, Set<Integer> movers, Matches matches) {
    cost.forEachMatch(layout, movers, (a, b, amount) -> matches.add(a, b, factor * amount));
  }

  @Override
  public RunningCost running(Placement[] at) {
    return new Running(cost.running(at), factor);
  }

  @Override
  public Optional<RunningCost> shortfall(Placement[] at) {
    return cost.shortfall(at);
  }

  private record Running(RunningCost cost, double factor) implements RunningCost {
    @Override
    public void reset() {
      cost.reset();
    }

    @Override
    public double total() {
      return factor * cost.total();
    }

    @Override
    public double mostGain(int facility) {
      return factor * cost.mostGain(facility);
    }

    @Override
    public double change(int[] movers, int count) {
      return factor * cost.change(movers, count);
    }

    @Override
    public void keep(int[] movers, int count) {
      cost.keep(movers, count);
    }

    @Override
    public long work(int facility) {
      return cost.work(facility);
    }

    @Override
    public boolean pricesEachLocation() {
      return cost.pricesEachLocation();
    }

    @Override
    public void addAtEachLocation(int facility, double weight, double[] amounts) {
      cost.addAtEachLocation(facility, factor * weight, amounts);
    }
  }
}
