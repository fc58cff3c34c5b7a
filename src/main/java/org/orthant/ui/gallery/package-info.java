/** Ways to pick an example: the searchable gallery, the random tensor, and the Examples menu. */
@NullMarked
package org.orthant.ui.gallery;

import org.jspecify.annotations.NullMarked;
