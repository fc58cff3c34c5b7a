/**
 * The "no" side of CP membership: copositive witnesses that separate a tensor from the cone. {@link
 * org.orthant.method.witness.Witnesses} is the entry.
 */
@NullMarked
package org.orthant.method.witness;

import org.jspecify.annotations.NullMarked;
