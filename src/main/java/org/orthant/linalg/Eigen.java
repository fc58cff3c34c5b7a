package org.orthant.linalg;

/**
 * A = V·diag(values)·Vᵀ for a symmetric A.
 *
 * @param values largest first
 * @param vectors V, whose columns are orthonormal eigenvectors
 */
public record Eigen(double[] values, Matrix vectors) {}
