/**
 * Figures drawn on Graphics2D, with no JavaFX, so that one drawing serves the screen, PNG, SVG and
 * reports.
 */
@NullMarked
package org.orthant.io.figure;

import org.jspecify.annotations.NullMarked;
