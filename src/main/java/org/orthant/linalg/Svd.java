package org.orthant.linalg;

/**
 * The thin decomposition A = U·diag(values)·Vᵀ. U and V have min(rows, columns) columns.
 *
 * @param values largest first
 */
public record Svd(Matrix u, double[] values, Matrix v) {}
