/**
 * Dehomogenization, relaxations as conic programs, ranks, and the extraction and refinement of
 * atoms.
 */
@NullMarked
package org.orthant.moment;

import org.jspecify.annotations.NullMarked;
