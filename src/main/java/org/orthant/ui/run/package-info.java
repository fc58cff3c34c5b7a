/**
 * The run: a background service that solves, the steps it reports under one cursor, and the views
 * that draw the step at the cursor.
 */
@NullMarked
package org.orthant.ui.run;

import org.jspecify.annotations.NullMarked;
