package org.lariat.all;

/** A method and what goes wrong in it, such as "prox NaN". */
record Flaw(String flaw) {
  /** What a method returns in place of the right number. */
  double spoil(String method, double right) {
    if (!flaw.startsWith(method + " ")) {
      return right;
    }
    return switch (flaw.substring(method.length() + 1)) {
      case "NaN" -> Double.NaN;
      case "throws" -> throw new IllegalStateException("boom");
      case "halved" -> right / 2;
      case "doubled" -> right * 2;
      case "zero" -> 0;
      default -> right;
    };
  }
}
