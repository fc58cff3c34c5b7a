/**
 * Dense linear algebra behind one small interface: ojAlgo everywhere, and OpenBLAS for large sizes
 * where it loads.
 */
@NullMarked
package org.orthant.linalg;

import org.jspecify.annotations.NullMarked;
