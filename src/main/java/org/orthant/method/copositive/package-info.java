/**
 * Copositivity outside the paper's hierarchy: local search on the simplex, sums of squares, and
 * making either exact.
 */
@NullMarked
package org.orthant.method.copositive;

import org.jspecify.annotations.NullMarked;
