package doorprice.scenario;

import doorprice.market.Feedstock;
import doorprice.market.LabResult;
import doorprice.market.LabResults;
import doorprice.risk.Samples;
import doorprice.risk.VariesBy;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * As much of feedstocks.csv, measurements.csv and samples.csv as some settings ask for. The rest is
 * not read, so it can neither be at fault nor make two scenarios differ.
 */
record QualityTables(List<Feedstock> feedstocks, @Nullable Samples samples, FileNotes notes) {
  /**
   * What settings ask for.
   *
   * @param properties those that have a limit, apart from ash
   * @param bySupplier whether lab results keep their supplier
   */
  record Request(SortedSet<String> properties, boolean bySupplier, boolean samples) {
    static Request of(Settings settings) {
      return new Request(
          new TreeSet<>(settings.limitSettings().keySet()),
          settings.get(Setting.LAB_RESULTS_BY) == VariesBy.SUPPLIER,
          settings.get(Setting.SAMPLES_FILE) == Setting.SamplesFile.USE);
    }

    Request and(Request other) {
      var both = new TreeSet<>(properties);
      both.addAll(other.properties);
      return new Request(both, bySupplier || other.bySupplier, samples || other.samples);
    }

    Request withoutSamples() {
      return new Request(properties, bySupplier, false);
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
    return new QualityTables(feedstocks, samples, FileNotes.of(warnings))::cutTo;
  }

  QualityTables withoutSamples() {
    return new QualityTables(feedstocks, null, notes);
  }

  private QualityTables cutTo(Request request) {
    return new QualityTables(
        feedstocks.stream()
            .map(
                one ->
                    one.with(cut(one.labResults(), request), request.among(one.otherProperties())))
            .toList(),
        samples == null || !request.samples()
            ? null
            : new Samples(
                samples.count(),
                samples.ashPercent(),
                samples.heatMmbtu(),
                request.among(samples.others())),
        notes);
  }

  private static LabResults cut(LabResults results, Request request) {
    return LabResults.of(
        results.rows().stream()
            .map(
                one ->
                    new LabResult(
                        one.ash(),
                        one.heat(),
                        request.among(one.others()),
                        request.bySupplier() ? one.supplier() : null))
            .toList());
  }
}
