/**
 * Reads what people have: files and pasted text, into tensors. {@link org.orthant.io.read.Inputs}
 * is the way in. Each format is one {@code InputFormat} that finds arrays of cell texts; numbers,
 * limits and symmetry are then checked in one place.
 */
@NullMarked
package org.orthant.io.read;

import org.jspecify.annotations.NullMarked;
