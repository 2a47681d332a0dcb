package doorprice.scenario;

import doorprice.market.Feedstock;
import doorprice.market.LabResult;
import doorprice.market.LabResults;
import doorprice.risk.Samples;
import doorprice.risk.VariesBy;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * As much of feedstocks.csv, measurements.csv, samples.csv and the rivals' miles as some settings
 * ask for. The rest is not read, so it can neither be at fault nor make two scenarios differ.
 */
record QualityTables(
    List<Feedstock> feedstocks, @Nullable Samples samples, RivalMiles rivalMiles, FileNotes notes) {
  /**
   * What settings ask for.
   *
   * @param properties as {@link Settings#properties} lists them
   * @param bySupplier whether lab results keep their supplier
   */
  record Request(
      List<String> properties, boolean bySupplier, boolean samples, List<String> rivals) {
    static Request of(Settings settings) {
      return new Request(
          settings.properties(),
          settings.get(Setting.LAB_RESULTS_BY) == VariesBy.SUPPLIER,
          settings.get(Setting.SAMPLES_FILE) == Setting.SamplesFile.USE,
          settings.rivals().stream().map(Rival::name).toList());
    }

    Request and(Request other) {
      List<String> both =
          Stream.concat(properties.stream(), other.properties.stream()).distinct().toList();
      return new Request(
          both,
          bySupplier || other.bySupplier,
          samples || other.samples,
          Stream.concat(rivals.stream(), other.rivals.stream()).distinct().toList());
    }

    Request withoutSamples() {
      return new Request(properties, bySupplier, false, rivals);
    }

    private Feedstock cut(Feedstock feedstock) {
      List<LabResult> results =
          feedstock.labResults().rows().stream()
              .map(one -> one.with(bySupplier ? one.supplier() : null, properties))
              .toList();
      return feedstock.with(LabResults.of(results), among(feedstock.otherProperties()));
    }

    private <T> Map<String, T> among(Map<String, T> byProperty) {
      var kept = new TreeMap<>(byProperty);
      kept.keySet().retainAll(properties);
      return kept;
    }
  }

  /** Answers requests from values that are in memory. */
  static Function<Request, QualityTables> given(
      List<Feedstock> feedstocks, @Nullable Samples samples, List<String> warnings) {
    return new QualityTables(feedstocks, samples, RivalMiles.NONE, FileNotes.of(warnings))::cutTo;
  }

  QualityTables withoutSamples() {
    return new QualityTables(feedstocks, null, rivalMiles, notes);
  }

  /** With the samples of only these lines. */
  QualityTables ofLines(List<Integer> lines) {
    return new QualityTables(
        feedstocks, samples == null ? null : WhatIfs.ofLines(samples, lines), rivalMiles, notes);
  }

  private QualityTables cutTo(Request request) {
    return new QualityTables(
        feedstocks.stream().map(request::cut).toList(),
        samples == null || !request.samples()
            ? null
            : Samples.of(samples.count(), request.among(samples.byProperty())),
        rivalMiles,
        notes);
  }
}
