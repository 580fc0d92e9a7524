package org.lariat.cli.internal.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lariat.CrossValidation;
import org.lariat.Model;
import org.lariat.Status;
import org.lariat.Verdict;
import org.lariat.cli.internal.output.Numbers;
import org.lariat.cli.internal.run.Console;
import org.lariat.cli.internal.run.Exit;

/** Puts into words what did not converge, and passes on the models' own notes. */
public final class Doubts {
  private static final int NOTES_SHOWN = 4;

  private Doubts() {}

  /** About one answer. */
  public static List<String> about(Verdict verdict) {
    return verdict.converged()
        ? List.of()
        : List.of("the status is " + verdict.status().label() + ". " + advice(verdict.status()));
  }

  /** About a path. */
  public static List<String> about(List<Model> path) {
    List<Model> failed = path.stream().filter(model -> !model.verdict().converged()).toList();
    if (failed.isEmpty()) {
      return List.of();
    }
    Model first = failed.get(0);
    return List.of(
        failed.size()
            + " of "
            + Numbers.count(path.size(), "fit")
            + " did not converge"
            + first(first.lambda(), first.verdict().status()));
  }

  /** About a cross-validation: its path on all rows, and its folds. */
  public static List<String> about(CrossValidation curve) {
    List<String> doubts = new ArrayList<>(about(curve.path()));
    List<CrossValidation.Shortfall> failed = curve.shortfalls();
    if (!failed.isEmpty()) {
      List<String> folds =
          failed.stream().map(fit -> Integer.toString(fit.fold())).distinct().toList();
      doubts.add(
          "the choice of lambda is not certain: in "
              + (folds.size() == 1 ? "fold " : "folds ")
              + String.join(", ", folds)
              + ", "
              + Numbers.count(failed.size(), "fit")
              + " did not converge"
              + first(failed.get(0).lambda(), failed.get(0).status()));
    }
    return doubts;
  }

  /** Gives each note of some fits once, with the first lambda that it holds for, if not for all. */
  public static void note(Console console, List<Model> path) {
    Map<String, List<Model>> holders = new LinkedHashMap<>();
    for (Model model : path) {
      model
          .notes()
          .forEach(note -> holders.computeIfAbsent(note, key -> new ArrayList<>()).add(model));
    }
    holders.entrySet().stream()
        .limit(NOTES_SHOWN)
        .forEach(entry -> console.note(where(entry.getValue(), path) + entry.getKey()));
    if (holders.size() > NOTES_SHOWN) {
      console.note(
          "fits at smaller lambdas have "
              + Numbers.count(holders.size() - NOTES_SHOWN, "more such note")
              + ".");
    }
  }

  /** Warns of each doubt, and gives the exit code that they call for. */
  public static int report(Console console, List<String> doubts) {
    doubts.forEach(console::warn);
    return doubts.isEmpty() ? Exit.SUCCESS : Exit.NOT_CONVERGED;
  }

  private static String where(List<Model> some, List<Model> path) {
    if (some.size() == path.size()) {
      return "";
    }
    String first = "at lambda " + Numbers.rounded(some.get(0).lambda());
    return first + (some.size() == 1 ? ", " : " and " + (some.size() - 1) + " more, ");
  }

  private static String first(double lambda, Status status) {
    return ", the first at lambda "
        + Numbers.rounded(lambda)
        + " ("
        + status.label()
        + "). "
        + advice(status);
  }

  private static String advice(Status status) {
    return switch (status) {
      case ITERATION_LIMIT -> "Raise --max-iterations, or loosen --tol.";
      case TIME_LIMIT -> "Raise --time-limit, or loosen --tol.";
      case STALLED -> "The solver could get no closer: loosen --tol, or try another --solver.";
      case INFEASIBLE -> "No point meets the constraints.";
      case UNBOUNDED -> "The objective has no lower bound.";
      case CANCELLED, CONVERGED -> "The work was cut short.";
    };
  }
}
