package org.lariat.tck;

import java.util.List;
import java.util.function.Consumer;

/** What a planted linear model should be like. The defaults give a small, plain Lasso. */
final class Recipe {
  PlantedLoss family = PlantedLoss.GAUSSIAN;
  int rows = 40;
  int features = 8;
  double lambda = 0.05;
  double alpha = 1;

  /** The size of the planted coefficients; at 0, λ is above λmax. */
  double signal = 1;

  /** The unit of the response, and so of λ, for the plain Lasso. */
  double unit = 1;

  boolean intercept = true;
  boolean standardize = true;
  boolean weighted;
  boolean offset;
  boolean factors;
  boolean bounded;
  boolean grouped;
  boolean unevenColumns;

  /** Whether the last three columns are a constant, zeros and a copy of the first. */
  boolean redundantColumns;

  boolean sparse;

  /** Whether λ is reached along a path. */
  boolean path;

  static Recipe of(Consumer<Recipe> changes) {
    Recipe recipe = new Recipe();
    changes.accept(recipe);
    return recipe;
  }

  /** The columns are taken as they are: no intercept and no standardising. */
  Recipe raw() {
    intercept = false;
    standardize = false;
    return this;
  }

  double factor(int j) {
    if (!factors) {
      return 1;
    }
    return switch (j) {
      case 1 -> 2;
      case 2 -> 0;
      case 3 -> Double.POSITIVE_INFINITY;
      default -> 1;
    };
  }

  List<int[]> groups() {
    return grouped ? List.of(new int[] {0, 1, 3}, new int[] {5, 6}) : List.of();
  }
}
