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
  private final double step;
  private final boolean crowded;
  private boolean anyMoved;

  MarkerPlaces(ChartFrame frame, int series, int markers) {
    this.frame = frame;
    // In a narrow category, markers overlap in part rather than stray into the next.
    step = Math.min(SIZE, frame.categoryWidth() / (series + 1));
    crowded = markers > MAX_MARKERS;
  }

  /** The x nearest to this one that is free at this height, or else this one. */
  double take(String series, double x, double y) {
    if (crowded) {
      return x;
    }
    for (int i = 0; i <= 2 * SeriesStyle.COUNT; i++) {
      int steps = i % 2 == 0 ? -i / 2 : (i + 1) / 2;
      var place = new Place(series, x + step * steps, y);
      if (frame.hasRoomAt(place.x) && isFree(place)) {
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

  private boolean isFree(Place place) {
    return taken.stream()
        .filter(other -> !other.series.equals(place.series))
        .noneMatch(other -> Math.hypot(other.x - place.x, other.y - place.y) < 0.9 * step);
  }
}
