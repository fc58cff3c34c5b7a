/**
 * The yes side of membership: finding atoms without a relaxation, thinning them, and making a
 * decomposition exact.
 */
@NullMarked
package org.orthant.method.factor;

import org.jspecify.annotations.NullMarked;
