package doorprice.importing;

import static doorprice.scenario.table.InputTableWriter.toSixDecimals;

import doorprice.market.Bracket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One supplier's tons of one resource by price, as the files give them. One plain array keeps a
 * national download within a small heap. The file being read has its own sums until it is merged.
 */
final class RawCurve {
  /** Tons that differ by a smaller share than this are the same. */
  static final double ROUNDING = 1e-6;

  // A point is four numbers in a row.
  private static final int PRICE = 0;
  private static final int TONS = 1;
  private static final int PENDING_TONS = 2;
  private static final int PENDING_ROWS = 3;
  private static final int WIDTH = 4;

  /** Each divides the next, so that the order of the rows leaves no trace in a coarsened curve. */
  private static final int[] STEPS_IN_CENTS = {0, 1, 5, 10, 50, 100, 500, 1_000, 10_000, 1_000_000};

  private int coarseness;
  private double[] points = new double[WIDTH];
  private int end;

  /** The points that lay below an earlier one of their curve, and the tons that they lacked. */
  static final class Falls {
    private int curves;
    private long points;
    private double tons;

    ImportReport.Falling report() {
      return new ImportReport.Falling(curves, points, tons);
    }
  }

  /** The tons that some rows give at a price, and those that earlier files gave there. */
  record Point(double price, double tons, long rows, double earlier) {}

  /** Adds a part of the tons at a price, and returns how many prices there are. */
  int add(double price, double partTons) {
    int at = pointAt(price);
    points[at + PENDING_TONS] += partTons;
    points[at + PENDING_ROWS] += partTons > 0 ? 1 : 0;
    return end / WIDTH;
  }

  /** Rounds the prices of increments up, in ever larger steps, until there are at most so many. */
  void coarsenTo(int mostPrices) {
    while (end / WIDTH > mostPrices) {
      double[] fine = Arrays.copyOf(points, end);
      coarseness++;
      end = 0;
      for (int from = 0; from < fine.length; from += WIDTH) {
        int at = pointAt(fine[from + PRICE]);
        for (int part = TONS; part < WIDTH; part++) {
          points[at + part] += fine[from + part];
        }
      }
    }
  }

  /** The dollars that prices were rounded up to a multiple of; 0 if they were not. */
  double priceStep() {
    return STEPS_IN_CENTS[coarseness] / 100.0;
  }

  /** The points at which the file being read has tons, by rising price. */
  List<Point> pending() {
    var pending = new ArrayList<Point>();
    for (int at = 0; at < end; at += WIDTH) {
      if (points[at + PENDING_TONS] > 0) {
        long rows = (long) points[at + PENDING_ROWS];
        pending.add(
            new Point(points[at + PRICE], points[at + PENDING_TONS], rows, points[at + TONS]));
      }
    }
    return pending;
  }

  /** How often those tons rise, for a direction of 1, or fall, for -1. */
  long steps(int direction) {
    List<Point> all = pending();
    return IntStream.range(1, all.size())
        .filter(at -> direction * (all.get(at).tons() / all.get(at - 1).tons() - 1) > ROUNDING)
        .count();
  }

  private int pointAt(double exact) {
    int step = STEPS_IN_CENTS[coarseness];
    double price = step == 0 ? exact : Math.ceil(exact * 100 / step - 1e-7) * step / 100 + 0.0;
    int at = end;
    while (at > 0 && points[at - WIDTH + PRICE] >= price) {
      at -= WIDTH;
    }
    if (at == end || points[at + PRICE] != price) {
      if (end == points.length) {
        points = Arrays.copyOf(points, end + WIDTH * (1 + end / WIDTH / 8));
      }
      System.arraycopy(points, at, points, at + WIDTH, end - at);
      Arrays.fill(points, at, at + WIDTH, 0);
      points[at + PRICE] = price;
      end += WIDTH;
    }
    return at;
  }

  void merge(boolean skipOverlap) {
    for (int at = 0; at < end; at += WIDTH) {
      points[at + TONS] += skipOverlap && points[at + TONS] > 0 ? 0 : points[at + PENDING_TONS];
      points[at + PENDING_TONS] = 0;
      points[at + PENDING_ROWS] = 0;
    }
  }

  boolean hasTons() {
    return IntStream.range(0, end / WIDTH)
        .anyMatch(at -> toSixDecimals(points[at * WIDTH + TONS]) > 0);
  }

  /** The running maximum: who sells some tons at one price would sell them at a higher one. */
  List<Bracket> brackets(boolean increments, Falls falls) {
    var brackets = new ArrayList<Bracket>();
    long fallsBefore = falls.points;
    double most = 0;
    for (int at = 0; at < end; at += WIDTH) {
      // Rounded, so that the order in which parts were added leaves no trace.
      double cumulative = toSixDecimals(points[at + TONS] + (increments ? most : 0));
      if (cumulative > most) {
        most = cumulative;
        brackets.add(new Bracket(points[at + PRICE], most));
      } else if (cumulative < most) {
        falls.points++;
        falls.tons += most - cumulative;
      }
    }
    falls.curves += falls.points > fallsBefore ? 1 : 0;
    return brackets;
  }
}
