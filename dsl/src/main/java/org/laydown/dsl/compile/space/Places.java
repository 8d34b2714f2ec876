package org.laydown.dsl.compile.space;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Region;

/**
 * Some locations, or some zones, as a test of placements.
 *
 * @param holds whether a facility stands wholly within them
 * @param touches whether it takes any of their ground
 * @param region what the zones cover
 */
public record Places(
    Predicate<Placement> holds, Predicate<Placement> touches, @Nullable Region region) {}
