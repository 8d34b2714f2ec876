package org.laydown.report.plan;

/**
 * Where a view has room for a plan's legend.
 *
 * @param beside whether that is to the right of the plan, as opposed to below it
 * @param width in pixels
 */
public record LegendRoom(boolean beside, double width) {}
