/**
 * A primal-dual interior-point solver for programs over zero, nonnegative, second-order and
 * positive semidefinite cones. It has never heard of moments.
 */
@NullMarked
package org.orthant.conic;

import org.jspecify.annotations.NullMarked;
