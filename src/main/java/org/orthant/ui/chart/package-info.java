/** JFreeChart in the window: charts in the theme's colours and at its zoom. */
@NullMarked
package org.orthant.ui.chart;

import org.jspecify.annotations.NullMarked;
