/**
 * The paper's algorithms, order by order: Algorithm 3.4, Algorithm 4.1 and the tight relaxation
 * (53).
 */
@NullMarked
package org.orthant.method.hierarchy;

import org.jspecify.annotations.NullMarked;
