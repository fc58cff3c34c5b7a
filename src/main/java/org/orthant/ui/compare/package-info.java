/** The relaxations (28) and (34) side by side on one input, as in the paper's Tables 1 and 2. */
@NullMarked
package org.orthant.ui.compare;

import org.jspecify.annotations.NullMarked;
