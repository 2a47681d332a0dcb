package doorprice.report;

import java.util.ArrayList;
import java.util.List;

/** Finds each marker of a chart a place where it hides no other series' marker. */
final class MarkerPlaces {
  private static final double SIZE = 11;

  // More than this leave no free places to move to.
  private static final int MAX_MARKERS = 400;

  private record Place(String series, double x, double y) {}

  private final List<Place> taken = new ArrayList<>();
  private final ChartFrame frame;
  private final boolean crowded;
  private boolean anyMoved;

  MarkerPlaces(ChartFrame frame, int markers) {
    this.frame = frame;
    crowded = markers > MAX_MARKERS;
  }

  /** The x nearest to this one that is free at this height, or else this one. */
  double take(String series, double x, double y) {
    if (crowded) {
      return x;
    }
    // Where the places are close together, markers overlap in part rather than stray to the next.
    double step = Math.min(SIZE, frame.categoryWidth() / (SeriesStyle.COUNT + 1));
    for (int i = 0; i <= 2 * SeriesStyle.COUNT; i++) {
      var place = new Place(series, x + step * (i % 2 == 0 ? -i / 2 : (i + 1) / 2), y);
      if (ChartFrame.shows(place.x, SIZE / 2) && isFree(place, step)) {
        taken.add(place);
        anyMoved |= i > 0;
        return place.x;
      }
    }
    return x;
  }

  boolean anyMoved() {
    return anyMoved;
  }

  private boolean isFree(Place place, double step) {
    return taken.stream()
        .filter(other -> !other.series.equals(place.series))
        .noneMatch(other -> Math.hypot(other.x - place.x, other.y - place.y) < 0.9 * step);
  }
}
