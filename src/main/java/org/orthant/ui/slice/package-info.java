/** A slice through the CP cone, drawn as it is computed, in which a click loads a tensor. */
@NullMarked
package org.orthant.ui.slice;

import org.jspecify.annotations.NullMarked;
