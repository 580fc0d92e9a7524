package org.lariat.internal.plugins;

import io.vavr.control.Try;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArraySet;
import org.lariat.api.Failure;
import org.lariat.api.Plugin;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.oracle.RowLoss;
import org.lariat.api.oracle.ScalarLoss;
import org.lariat.api.problem.CompositeProblem;
import org.lariat.api.problem.LinearModel;
import org.lariat.api.problem.Problem;
import org.lariat.api.solver.Solver;
import org.lariat.problems.internal.proof.Audit;

/**
 * The outside plugins that one request has used, which are the suspects when something throws.
 * Lariat's own are not: an exception from those is a bug, and stays an exception.
 */
public final class Blame {
  /** The kind of a loss, as messages name it. */
  public static final String FAMILY = "family";

  /** The kind of a penalty. */
  public static final String PENALTY = "penalty";

  private static final List<String> OWN =
      List.of("org.lariat.problems.internal.", "org.lariat.solvers.", "org.lariat.api.");

  /** It throws only over a NaN from a {@link ScalarLoss}, and its message names the method. */
  private static final String SCALAR_SEARCH = "org.lariat.api.oracle.ScalarConjugate";

  private final Set<Suspect> suspects = new CopyOnWriteArraySet<>();
  private final Set<String> notes = new ConcurrentSkipListSet<>();

  /** Notes that the request uses a plugin; the kind is a word for messages, such as "penalty". */
  void note(String kind, Plugin plugin) {
    if (!isOwn(plugin.getClass().getName())) {
      suspects.add(new Suspect(kind, plugin));
    }
  }

  /**
   * The failure for something thrown: it names the suspect nearest the top of the stack. If none is
   * on the stack, it names those whose oracles may have handed over null or a wrong length.
   */
  public Optional<Failure> explain(Throwable thrown) {
    // A checked exception comes back from a worker thread in this wrapper.
    if (thrown instanceof UndeclaredThrowableException && thrown.getCause() != null) {
      return explain(thrown.getCause());
    }
    return onStack(thrown).or(() -> oracles().map(who -> fault(who, thrown + advice(thrown))));
  }

  /** The same for something thrown under a solver, which has the blame if no suspect has. */
  public Failure explain(Throwable thrown, Solver solver) {
    String doubt = oracles().map(who -> "; the fault may lie in " + who).orElse("");
    return onStack(thrown).orElseGet(() -> fault("solver " + solver.name(), thrown + doubt));
  }

  /**
   * The fault of an outside loss or penalty that shows at a point, if there is one.
   *
   * @param tolerance the gap that counts as none
   * @param stuck whether the work fell short; if not, only a fault that voids a proof counts
   * @param gapless whether there is no gap, so that a lesser fault is worth a {@linkplain #notes
   *     note}
   */
  public Optional<Failure> audit(
      Problem problem, SparseVector point, double tolerance, boolean stuck, boolean gapless) {
    if (suspects.isEmpty()) {
      return Optional.empty();
    }
    for (Suspect suspect :
        suspects.stream()
            .sorted(Comparator.comparing(any -> any.kind().equals(PENALTY)))
            .toList()) {
      for (Audit.Defect defect : suspect.defects(problem, point, tolerance)) {
        if (stuck || defect.voidsProof()) {
          return Optional.of(fault(suspect.toString(), defect.description()));
        }
        if (gapless && defect.isNaN()) {
          notes.add(
              suspect
                  + " is at fault: "
                  + defect.description()
                  + ", and convergence was judged without a duality gap.");
        }
      }
    }
    return Optional.empty();
  }

  /** The faults that audits found, and that the work could go on with. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private Optional<Failure> onStack(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      for (Suspect suspect : suspects) {
        if (suspect.kind().equals(FAMILY) && frame.getClassName().equals(SCALAR_SEARCH)) {
          return Optional.of(fault(suspect.toString(), thrown.toString()));
        }
        if (suspect.owns(frame)) {
          // The body of a lambda in prox is named lambda$prox$0.
          String place = " (in " + frame.getMethodName().replaceAll("^lambda\\$|\\$.*", "") + ")";
          return Optional.of(fault(suspect.toString(), thrown + place + advice(thrown)));
        }
      }
    }
    return Optional.empty();
  }

  /** The failure of a plugin, which is named with its kind. */
  public static Failure fault(String who, String what) {
    return new Failure(Failure.Kind.PLUGIN_FAULT, who + " failed: " + what);
  }

  /** The kind of plugin that makes oracles of a class, if any does. */
  private static String roleOf(Class<?> type) {
    if (RowLoss.class.isAssignableFrom(type) || ScalarLoss.class.isAssignableFrom(type)) {
      return FAMILY;
    }
    return Proximable.class.isAssignableFrom(type) ? PENALTY : "";
  }

  private static boolean isOwn(String className) {
    return OWN.stream().anyMatch(className::startsWith);
  }

  /** The way out of an error in linking, as a further sentence; nothing for any other. */
  static String advice(Throwable fault) {
    if (fault instanceof UnsupportedClassVersionError) {
      return ". It needs a newer Java than " + Runtime.version().feature();
    }
    if (!(fault instanceof NoClassDefFoundError || fault instanceof IncompatibleClassChangeError)) {
      return "";
    }
    return String.valueOf(fault.getMessage()).replace('/', '.').contains("org.lariat.api.")
        ? ". It seems to be built for a newer API; upgrade Lariat"
        : ". A plugin sees only the API and the toolkit; put its libraries in a subfolder together with it";
  }

  private Optional<String> oracles() {
    return suspects.stream()
        .filter(suspect -> !(suspect.plugin() instanceof Solver))
        .map(Suspect::toString)
        .reduce((first, second) -> first + " or " + second);
  }

  private record Suspect(String kind, Plugin plugin) {
    /** Whether a frame is in the plugin's class, one nested in it, or its kind of oracle. */
    boolean owns(StackTraceElement frame) {
      String name = frame.getClassName();
      if ((name + "$").startsWith(plugin.getClass().getName() + "$")) {
        return true;
      }
      return !isOwn(name)
          && Try.of(() -> Class.forName(name, false, plugin.getClass().getClassLoader()))
              .exists(type -> kind.equals(roleOf(type)));
    }

    List<Audit.Defect> defects(Problem problem, SparseVector point, double tolerance) {
      if (!(problem instanceof CompositeProblem parts)) {
        return List.of();
      }
      if (kind.equals(FAMILY) && parts.loss() instanceof RowLoss loss) {
        double[] eta = new double[parts.operator().rows()];
        parts.operator().apply(point.toArray(), eta);
        return Audit.ofLoss(loss, eta, tolerance);
      }
      // At λ = 0, and in a refit, Lariat's own penalty stands in for the plugin's.
      return kind.equals(PENALTY) && !(problem instanceof LinearModel)
          ? Audit.ofPenalty(parts, point.toArray(), tolerance)
          : List.of();
    }

    @Override
    public String toString() {
      return kind + " " + plugin.name() + " (from " + Origin.name(plugin) + ")";
    }
  }
}
