package doorprice.bench;

import java.util.ArrayList;
import java.util.List;

/** The repeated runs of one command. */
final class Runs {
  private final List<Timing.Run> runs = new ArrayList<>();

  void add(Timing.Run run) {
    runs.add(run);
  }

  int count() {
    return runs.size();
  }

  Timing.Run last() {
    return runs.get(runs.size() - 1);
  }

  double medianSeconds() {
    return runs.stream().mapToDouble(Timing.Run::seconds).sorted().toArray()[runs.size() / 2];
  }

  double peakMegabytes() {
    return runs.stream().mapToDouble(Timing.Run::megabytes).max().orElseThrow();
  }
}
