/**
 * The editors. What the user has typed is an immutable {@link org.orthant.ui.input.Draft}, bad
 * cells included; {@link org.orthant.ui.input.InputModel} keeps the drafts for undo, and every
 * editor draws the current one.
 */
@NullMarked
package org.orthant.ui.input;

import org.jspecify.annotations.NullMarked;
