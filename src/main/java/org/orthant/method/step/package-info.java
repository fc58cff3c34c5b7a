/**
 * The steps that an algorithm reports, and the run that carries them to a listener and keeps the
 * clock.
 */
@NullMarked
package org.orthant.method.step;

import org.jspecify.annotations.NullMarked;
