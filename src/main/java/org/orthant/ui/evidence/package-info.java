/** The view that says why an answer can be trusted. */
@NullMarked
package org.orthant.ui.evidence;

import org.jspecify.annotations.NullMarked;
