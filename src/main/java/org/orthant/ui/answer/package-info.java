/**
 * The right column of the window: the verdict, the simplex, the answer's numbers and its evidence,
 * at the run's cursor.
 */
@NullMarked
package org.orthant.ui.answer;

import org.jspecify.annotations.NullMarked;
