package org.lariat.solvers.activeset.internal;

import java.util.Arrays;
import org.lariat.api.oracle.Columns;
import org.lariat.api.oracle.ElasticNet;
import org.lariat.linalg.toolkit.Vectors;

/**
 * On which piece of its penalty each variable with a ridge term lies. While none changes its piece,
 * xⱼ = ρ·aⱼ·θ/l2 + a constant for the sloping ones and a constant for the rest, so that Ax = Kθ +
 * offset. This keeps K and the offset in step with the pieces. Neither depends on λ.
 */
final class KernelPattern {
  private static final byte ZERO = 0;
  private static final byte POSITIVE = 1;
  private static final byte NEGATIVE = 2;
  private static final byte UPPER = 3;
  private static final byte LOWER = 4;

  private final Columns all;
  private final WorkingSet set;
  private final RowKernel kernel;
  private final double[] offset;

  /** By column. */
  private final byte[] pieces;

  // The changes that K and the offset have yet to follow.
  private int[] columns = new int[16];
  private double[] weights = new double[16];
  private double[] shifts = new double[16];
  private int changes;

  KernelPattern(Columns all, WorkingSet set, RowKernel kernel, double[] offset) {
    this.all = all;
    this.set = set;
    this.kernel = kernel;
    this.offset = offset;
    pieces = new byte[all.columns()];
  }

  /** Takes the pieces from the set's variables, and returns whether any has changed. */
  boolean follow(double ridge) {
    for (int k = 0; k < set.size(); k++) {
      byte piece = pieceOf(k);
      if (piece != pieces[set.member(k)]) {
        change(set.member(k), piece, ridge);
      }
    }
    return commit();
  }

  /** Drops the columns that left the set while another method had it. */
  void dropOutsiders(double ridge) {
    for (int j = 0; j < pieces.length; j++) {
      if (pieces[j] != ZERO && !set.contains(j)) {
        change(j, ZERO, ridge);
      }
    }
    commit();
  }

  private byte pieceOf(int k) {
    double x = set.x[k];
    boolean kinked = set.l1[k] > 0;
    if (set.l2[k] == 0 || (kinked && x == 0)) {
      return ZERO;
    }
    if (x >= set.upper[k] || x <= set.lower[k]) {
      return x >= set.upper[k] ? UPPER : LOWER;
    }
    return kinked && x < 0 ? NEGATIVE : POSITIVE;
  }

  private void change(int j, byte piece, double ridge) {
    if (changes == columns.length) {
      columns = Arrays.copyOf(columns, 2 * changes);
      weights = Arrays.copyOf(weights, 2 * changes);
      shifts = Arrays.copyOf(shifts, 2 * changes);
    }
    columns[changes] = j;
    weights[changes] = (slopes(piece) - slopes(pieces[j])) * ridge / set.penalty().l2(j);
    shifts[changes++] = constant(j, piece) - constant(j, pieces[j]);
    pieces[j] = piece;
  }

  private static int slopes(byte piece) {
    return piece == POSITIVE || piece == NEGATIVE ? 1 : 0;
  }

  private double constant(int j, byte piece) {
    ElasticNet penalty = set.penalty();
    return switch (piece) {
      case POSITIVE -> -penalty.l1(j) / penalty.l2(j);
      case NEGATIVE -> penalty.l1(j) / penalty.l2(j);
      case UPPER -> penalty.upper(j);
      case LOWER -> penalty.lower(j);
      default -> 0;
    };
  }

  private boolean commit() {
    if (changes == 0) {
      return false;
    }
    int[] changed = Arrays.copyOf(columns, changes);
    double[] shift = new double[offset.length];
    all.select(changed).apply(Arrays.copyOf(shifts, changes), shift);
    Vectors.axpy(1, shift, offset);
    kernel.add(changed, weights);
    changes = 0;
    return true;
  }
}
