/**
 * The simplex on screen: choosing a view of it, turning it, pointing at its marks and selecting
 * them.
 */
@NullMarked
package org.orthant.ui.simplex;

import org.jspecify.annotations.NullMarked;
