package org.orthant.conic;

/**
 * A cone with its part of the iterate. The slack s and the dual z are held through their
 * Nesterov-Todd scaling: the linear map W of the cone onto itself with W⁻ᵀ·s = W·z = λ. Vectors are
 * "scaled" when they are in the coordinates of λ, where all entries are of like size however near s
 * and z are to the boundary. At first s = z = e, the identity of the cone's Jordan product ∘.
 */
interface ScaledCone {
  /** e·e, the cone's share in the duality gap. */
  int degree();

  /** Writes λ. */
  void lambda(double[] out);

  /** Overwrites v, a slack, by W⁻ᵀ·v. */
  void scaleSlack(double[] v);

  /** out = W⁻¹·scaled, a dual. */
  void unscaleDual(double[] scaled, double[] out);

  /** The q with λ∘q = target·e − λ∘λ − ds∘dz: what ds + dz must be to reach s∘z = target·e. */
  void complementarity(double target, double[] ds, double[] dz, double[] q);

  /**
   * The reciprocal of the longest step from λ along a scaled direction that stays in the cone; at
   * most 0 if all do.
   */
  double boundaryRate(double[] direction);

  /**
   * The smallest eigenvalue of an unscaled vector: negative by as much as it is outside the cone.
   */
  double margin(double[] v);

  /** Works out the scaling at λ + step·ds and λ + step·dz; false unless both are interior. */
  boolean tryStep(double step, double[] ds, double[] dz);

  /** Moves to the point last tried. */
  void acceptStep();

  /** Gets ready for {@link #addSchurRow} at the present scaling. */
  void prepareSchur(Runnable checkpoint);

  /** Adds a row of Fᵀ·W⁻¹·W⁻ᵀ·F, up to its diagonal. Workers may call this at the same time. */
  void addSchurRow(int variable, double[] row, int worker);
}
