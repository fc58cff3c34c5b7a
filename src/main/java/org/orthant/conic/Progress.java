package org.orthant.conic;

/**
 * One iterate of the solver. The residuals and the gap are relative.
 *
 * @param step the length of the step that led here, at most 1
 */
public record Progress(
    int iteration,
    double primalObjective,
    double dualObjective,
    double primalResidual,
    double dualResidual,
    double gap,
    double step) {}
