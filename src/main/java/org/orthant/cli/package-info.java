/** The command line. It needs no display, and loads nothing of JavaFX. */
@NullMarked
package org.orthant.cli;

import org.jspecify.annotations.NullMarked;
