/** Problems, results and documents as versioned JSON, in both directions and without loss. */
@NullMarked
package org.orthant.io.json;

import org.jspecify.annotations.NullMarked;
