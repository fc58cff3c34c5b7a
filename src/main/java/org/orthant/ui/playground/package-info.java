/** A triangle on which to place atoms and see what the solver recovers from their tensor. */
@NullMarked
package org.orthant.ui.playground;

import org.jspecify.annotations.NullMarked;
