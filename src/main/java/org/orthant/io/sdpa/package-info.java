/** The SDPA sparse format for semidefinite programs, and the solution files of CSDP and SDPA. */
@NullMarked
package org.orthant.io.sdpa;

import org.jspecify.annotations.NullMarked;
