package org.orthant.moment;

import org.orthant.algebra.Polynomial;

/**
 * A block of a relaxation: the localizing matrix L_g of (11), whose rows are the monomials up to a
 * degree. The moment matrix has g = 1.
 *
 * @param name g for a person: "1", "x1", "1 − Σx", "1 − ‖x‖²", "λ2"
 */
public record Localizer(String name, Polynomial g, int degree) {}
