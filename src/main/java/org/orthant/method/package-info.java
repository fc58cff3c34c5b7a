/**
 * The ways to an answer. {@link org.orthant.method.Solver} chooses one and checks what it finds.
 */
@NullMarked
package org.orthant.method;

import org.jspecify.annotations.NullMarked;
