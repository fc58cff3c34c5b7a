/**
 * Says in words what a result means and why it can be trusted. The window and the reports share
 * these texts.
 */
@NullMarked
package org.orthant.io.explain;

import org.jspecify.annotations.NullMarked;
