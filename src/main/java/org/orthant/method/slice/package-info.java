/**
 * A plane of tensors cut through the CP cone: its outer approximations of Theorem 3.2, the doubly
 * nonnegative cone, and points shown to be CP.
 */
@NullMarked
package org.orthant.method.slice;

import org.jspecify.annotations.NullMarked;
