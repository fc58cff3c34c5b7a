/**
 * Guided tours. A text file is read into a {@code Lesson}; a {@code Rehearsal} solves each page's
 * input and fills in its numbers; the model sets the window up as the page asks, and the pane shows
 * the page.
 */
@NullMarked
package org.orthant.ui.lesson;

import org.jspecify.annotations.NullMarked;
