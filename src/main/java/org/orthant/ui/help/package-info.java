/**
 * Explanations: the glossary, the list of keys and About, and the marked-up prose that lessons
 * share with them.
 */
@NullMarked
package org.orthant.ui.help;

import org.jspecify.annotations.NullMarked;
