/**
 * The user's work as files: opening and pasting any format, saving, recovery after a crash, recent
 * files, and exports.
 */
@NullMarked
package org.orthant.ui.document;

import org.jspecify.annotations.NullMarked;
