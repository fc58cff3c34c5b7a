/**
 * What is asked and what is answered: problems, settings, results and evidence, as immutable
 * records.
 */
@NullMarked
package org.orthant.problem;

import org.jspecify.annotations.NullMarked;
