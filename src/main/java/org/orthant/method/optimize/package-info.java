/**
 * Linear conic programs over the two cones: searching for feasible points and dual bounds from
 * inside, and turning them, or rays, into evidence.
 */
@NullMarked
package org.orthant.method.optimize;

import org.jspecify.annotations.NullMarked;
