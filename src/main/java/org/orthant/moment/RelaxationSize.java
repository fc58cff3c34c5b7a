package org.orthant.moment;

/**
 * How large a relaxation is, known before it is built.
 *
 * @param moments the length of z, as in the paper's Table 1
 * @param unknowns the solver's variables, once the data are substituted
 * @param side the side of the moment matrix M_k
 * @param bytes an estimate of the memory that solving takes
 * @param seconds a rough estimate of the time that solving takes
 */
public record RelaxationSize(
    long moments, long unknowns, long side, double bytes, double seconds) {}
