/**
 * Checks evidence, with no solver: {@link org.orthant.proof.EvidenceCheck} is the entry. Whatever
 * is called exact is checked in integers.
 */
@NullMarked
package org.orthant.proof;

import org.jspecify.annotations.NullMarked;
