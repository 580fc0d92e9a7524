package org.lariat.internal.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lariat.Model;
import org.lariat.Status;
import org.lariat.Verdict;
import org.lariat.api.Failure;
import org.lariat.api.SparseVector;
import org.lariat.api.Workers;
import org.lariat.internal.fitted.Fit;
import org.lariat.internal.fitted.FittedModel;
import org.lariat.internal.fitted.Provenance;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Schema;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.family.Family;
import org.lariat.problems.internal.family.Link;
import org.lariat.problems.internal.model.ModelSpec;
import org.lariat.problems.internal.model.Sample;

/**
 * The notes on a path's fits. It reads data only for an offset, unpenalised features or outliers.
 */
public final class Diagnosis {
  /** A search costs the cube of its columns, so past this many it takes the weightiest. */
  private static final int MOST_SEARCHED = 400;

  /** Far more than rounding could take off a gap, as a share of the objective. */
  private static final double ROUNDING = 1e-9;

  private final Sample sample;
  private final ModelSpec spec;
  private final Schema schema;

  /** Columns among which a search found nothing. */
  private BitSet cleared = new BitSet();

  private Optional<Separation.Finding> latest = Optional.empty();

  /** For one path. */
  public Diagnosis(Sample sample, ModelSpec spec, Schema schema) {
    this.sample = sample;
    this.spec = spec;
    this.schema = schema;
  }

  /** A request's failure, followed by its likely cause if the offset cannot be a logarithm. */
  public static Failure explain(Failure failure, Dataset data, Family family) {
    double[] offset = data.offset().orElse(new double[0]);
    double[] weights = data.weights().orElseGet(() -> Vectors.filled(offset.length, 1));
    if (offset.length == 0
        || weights.length != offset.length
        || failure.kind() == Failure.Kind.PLUGIN_FAULT) {
      return failure;
    }
    String lead = failure.message().endsWith(".") ? " Note that " : ". Note that ";
    return family
        .link()
        .flatMap(
            link ->
                new OffsetScale(link, offset, weights)
                    .implausibility()
                    .map(evidence -> offsetNote(data.schema(), link, evidence)))
        .map(note -> Failure.of(failure.kind(), failure, lead, note))
        .orElse(failure);
  }

  /**
   * A model for each fit, with its notes. The path, cross-validated or not, has the largest λ
   * first.
   */
  public List<Model> models(Provenance provenance, List<Fit> path, boolean validated) {
    Optional<Link> link = spec.family().link();
    Fit fullest = path.get(path.size() - 1);
    Optional<String> offset = link.flatMap(known -> offset(known, fullest));
    if (link.isPresent() && spec.relax() && path.size() > 1) {
      // Supports are mostly nested, so clearing the last one first spares nearly every search.
      search(link.get(), fullest, free(spec, fullest));
    }
    List<List<String>> dependence = DependenceNotes.ofRows(schema, spec, sample, path);
    Optional<String> wild = validated ? wildResponse(fullest) : Optional.empty();
    List<Model> models = new ArrayList<>();
    for (Fit fit : path) {
      List<String> own = new ArrayList<>();
      offset.ifPresent(own::add);
      link.flatMap(known -> separation(known, fit)).ifPresent(own::add);
      own.addAll(dependence.get(models.size()));
      wild.ifPresent(own::add);
      models.add(new FittedModel(provenance, fit, own));
    }
    return models;
  }

  private Optional<String> offset(Link link, Fit fullest) {
    double[] offset = sample.offset();
    if (offset == null) {
      return Optional.empty();
    }
    double[] weights = sample.weights().shares();
    OffsetScale scale = new OffsetScale(link, offset, weights);
    return scale
        .implausibility()
        .or(
            () ->
                scale.misfit(
                    () -> spec.family().bind(sample.response(), weights).toJavaOptional(),
                    () -> terms(fullest)))
        .map(evidence -> offsetNote(schema, link, evidence));
  }

  private static String offsetNote(Schema schema, Link link, String evidence) {
    return "the offset "
        + schema.offset().map(name -> '"' + name + "\" ").orElse("")
        + "looks like "
        + link.mistake
        + ": "
        + evidence
        + ". "
        + link.remedy;
  }

  private Optional<String> separation(Link link, Fit fit) {
    BitSet free = free(spec, fit);
    // A finding holds wherever its columns are free, so a path seldom needs a second search.
    boolean stands =
        latest.isPresent()
            && fit.lambda() > 0
            && Arrays.stream(latest.get().columns()).allMatch(free::get);
    if (!stands) {
      latest = search(link, fit, free);
    }
    return latest.map(
        found ->
            link.separation(
                    Wording.of(found.columns(), schema.features()),
                    found.rows(),
                    sample.weights().positive())
                + ". No finite coefficients are best there, so their size reflects only the"
                + " tolerance. Penalise or bound those columns, or leave them out.");
  }

  private Optional<String> wildResponse(Fit fullest) {
    double wild = sample.wildDistance(spec.family());
    if (Double.isInfinite(wild)) {
      return Optional.empty();
    }
    double[] terms = terms(fullest);
    double[] response = sample.netResponse();
    double[] shares = sample.weights().shares();
    return IntStream.range(0, terms.length)
        .filter(i -> shares[i] > 0 && Math.abs(response[i] - terms[i]) > wild)
        .mapToObj(
            i ->
                "the response of data row "
                    + (i + 1)
                    + " is so far from the rest that it can swamp the held-out deviance and its standard error."
                    + " The lambda of least error does not depend on how far, but the one-standard-error rule then favours too few features. To use that rule, give such rows weight 0.")
        .findFirst();
  }

  /** The features that a fit does not penalise, which include its support if it is relaxed. */
  static BitSet unpenalised(ModelSpec spec, Fit fit) {
    BitSet free = new BitSet();
    SparseVector slopes = fit.coefficients().slopes();
    double[] factors = spec.factors();
    if (fit.lambda() == 0 || factors != null) {
      IntStream.range(0, slopes.dimension())
          .filter(
              j ->
                  factors == null
                      || factors[j] == 0
                      || (fit.lambda() == 0 && Double.isFinite(factors[j])))
          .forEach(free::set);
    }
    IntStream.range(0, spec.relax() ? slopes.count() : 0).map(slopes::index).forEach(free::set);
    return free;
  }

  /** The features whose coefficients may grow without limit and at no cost. */
  static BitSet free(ModelSpec spec, Fit fit) {
    BitSet free = unpenalised(spec, fit);
    ModelSpec.Box box = spec.box();
    if (box != null) {
      Arrays.stream(free.stream().toArray())
          .filter(j -> Double.isFinite(box.lower()[j]) && Double.isFinite(box.upper()[j]))
          .forEach(free::clear);
    }
    return free;
  }

  /** Skips columns that are already cleared, and fits that the user cut short. */
  private Optional<Separation.Finding> search(Link link, Fit fit, BitSet free) {
    Status status = fit.verdict().status();
    if (free.stream().allMatch(cleared::get)
        || status == Status.CANCELLED
        || status == Status.TIME_LIMIT) {
      return Optional.empty();
    }
    Optional<Separation.Finding> found = examine(link, fit, free);
    if (found.isEmpty()) {
      cleared = free;
    }
    return found;
  }

  private Optional<Separation.Finding> examine(Link link, Fit fit, BitSet free) {
    double[] weights = sample.weights().shares();
    double[] response = sample.response().numbers();
    int[] counted = IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
    int[] escapes = Arrays.stream(response).mapToInt(link::escape).toArray();
    double[] terms = terms(fit);
    double[] offset = sample.offset() == null ? new double[terms.length] : sample.offset();
    // A separated row's loss, at least w|y − μ|, could be shed for nothing, so the gap exceeds it.
    double excess = excess(fit.verdict());
    if (Arrays.stream(counted)
        .allMatch(
            i ->
                escapes[i] == 0
                    || weights[i] * Math.abs(response[i] - link.mean(terms[i] + offset[i]))
                        > excess)) {
      return Optional.empty();
    }
    int[] columns = free.stream().toArray();
    Separation separation = new Separation(sample, spec, escapes, counted);
    if (columns.length <= MOST_SEARCHED) {
      return separation.among(columns);
    }
    SparseVector slopes = fit.coefficients().slopes();
    int[] support = IntStream.range(0, slopes.count()).map(slopes::index).toArray();
    boolean provesItself =
        Arrays.stream(support).allMatch(free::get)
            && spec.box() == null
            && Arrays.stream(counted).allMatch(i -> escapes[i] * terms[i] > 0);
    return provesItself
        ? Optional.of(new Separation.Finding(support, counted.length))
        : separation.among(weightiest(columns, slopes));
  }

  /** Those with the largest standardised coefficients. */
  private int[] weightiest(int[] columns, SparseVector slopes) {
    double[] deviations =
        sample
            .features()
            .moments(sample.weights(), spec.intercept(), Workers.sequential())
            .deviations();
    return Arrays.stream(columns)
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -Math.abs(slopes.get(j)) * deviations[j]))
        .limit(MOST_SEARCHED)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** A generous bound on the objective less its infimum. */
  private static double excess(Verdict verdict) {
    return 2 * verdict.gap().orElse(Double.POSITIVE_INFINITY)
        + ROUNDING * Math.abs(verdict.objective());
  }

  /** Each row's b₀ + x·β. */
  private double[] terms(Fit fit) {
    double[] terms = sample.features().times(fit.coefficients().slopes());
    Arrays.setAll(terms, i -> terms[i] + fit.coefficients().intercept());
    return terms;
  }
}
