/**
 * The program's entry and its Java interface. {@link org.orthant.Orthant}, and the types in {@code
 * algebra} and {@code problem} that it takes and returns, are supported; all other packages are
 * internal.
 */
@NullMarked
package org.orthant;

import org.jspecify.annotations.NullMarked;
