/** Exact values: rationals, monomials and their indexing, polynomials, symmetric tensors. */
@NullMarked
package org.orthant.algebra;

import org.jspecify.annotations.NullMarked;
