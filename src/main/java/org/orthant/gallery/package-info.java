/**
 * Named examples, each of which shows one thing: the paper's, the classics of the field, and small
 * ones that can be drawn.
 */
@NullMarked
package org.orthant.gallery;

import org.jspecify.annotations.NullMarked;
