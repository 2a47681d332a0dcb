package doorprice.equilibrium;

import doorprice.support.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The price lists that differ from one in up to three keys, by a few levels each. Known cuts say
 * what each costs at least, so the most promising is found with no LP, in O(changes^3 * cuts) at
 * worst.
 */
final class Neighbours {
  private static final int REACH = 4;
  private static final int MOST_CHANGES = 60;

  private record Move(int key, int level) {}

  /** A move, and what it adds to each cut. */
  private record Change(Move move, double[] added) {}

  private final List<Cut> cuts;
  private final int[] centre;
  private final double[] atCentre;

  // By cut, what the changes may add if they are to beat the best bound so far.
  private final double[] room;
  private List<Change> best = List.of();
  private final int[] order;

  private Neighbours(int[] centre, List<Cut> cuts, double cutoff) {
    this.cuts = cuts;
    this.centre = centre;
    Box point = Box.of(centre);
    atCentre = cuts.stream().mapToDouble(cut -> cut.least(point)).toArray();
    room = new double[atCentre.length];
    order = IntStream.range(0, room.length).toArray();
    mustBeat(cutoff);
  }

  /** The neighbour with the lowest bound, if that is below the cutoff. */
  static Optional<int[]> mostPromising(int[] centre, CutPool pool, double cutoff) {
    return pool.strongestOn(pool.box(), Double.NEGATIVE_INFINITY)
        .flatMap(
            guide -> {
              var neighbours = new Neighbours(centre, pool.newestFirst(), cutoff);
              return neighbours.bestOf(neighbours.changes(pool.box(), guide));
            });
  }

  /** In order of key. Among many keys, only those that add least to the guide. */
  private Change[] changes(Box box, Cut guide) {
    var moves = new ArrayList<Move>();
    for (int key = 0; key < centre.length; key++) {
      for (int level = centre[key] - REACH; level <= centre[key] + REACH; level++) {
        if (level != centre[key] && box.has(key, level)) {
          moves.add(new Move(key, level));
        }
      }
    }
    return moves.stream()
        .sorted(Comparator.comparingDouble(move -> added(guide, move)))
        .limit(MOST_CHANGES)
        .sorted(Comparator.comparingInt(Move::key))
        .map(this::changeOf)
        .toArray(Change[]::new);
  }

  private Change changeOf(Move move) {
    double[] added = new double[cuts.size()];
    for (int cut = 0; cut < added.length; cut++) {
      added[cut] = added(cuts.get(cut), move);
    }
    return new Change(move, added);
  }

  private double added(Cut cut, Move move) {
    return cut.at(move.key, move.level) - cut.at(move.key, centre[move.key]);
  }

  private Optional<int[]> bestOf(Change[] changes) {
    var none = new Change(new Move(0, centre[0]), new double[room.length]);
    // By position and cut, the least that one of the changes from there on adds, or 0.
    double[][] least = new double[changes.length + 1][room.length];
    for (int position = changes.length - 1; position >= 0; position--) {
      for (int cut = 0; cut < room.length; cut++) {
        least[position][cut] = Math.min(least[position + 1][cut], changes[position].added[cut]);
      }
    }
    for (int first = 0; first < changes.length; first++) {
      consider(none, none, changes[first]);
      for (int second = nextKey(changes, first); second < changes.length; second++) {
        int from = nextKey(changes, second);
        if (fits(changes[first].added, changes[second].added, least[from])) {
          consider(none, changes[first], changes[second]);
          for (int third = from; third < changes.length; third++) {
            consider(changes[first], changes[second], changes[third]);
          }
        }
      }
    }
    int[] levels = centre.clone();
    best.forEach(change -> levels[change.move.key] = change.move.level);
    return best.isEmpty() ? Optional.empty() : Optional.of(levels);
  }

  private static int nextKey(Change[] changes, int position) {
    int next = position;
    while (next < changes.length && changes[next].move.key == changes[position].move.key) {
      next++;
    }
    return next;
  }

  private void consider(Change first, Change second, Change third) {
    if (fits(first.added, second.added, third.added)) {
      keep(List.of(first, second, third));
    }
  }

  private boolean fits(double[] first, double[] second, double[] third) {
    for (int place = 0; place < order.length; place++) {
      int cut = order[place];
      if (first[cut] + second[cut] + third[cut] >= room[cut]) {
        // A cut that rules out one price list is likely to rule out the next, so it moves forward.
        order[place] = order[place / 2];
        order[place / 2] = cut;
        return false;
      }
    }
    return true;
  }

  private void keep(List<Change> changes) {
    best = changes;
    double[] sums = atCentre.clone();
    changes.forEach(change -> Vectors.addMultiple(1, change.added, sums));
    double bound = Double.NEGATIVE_INFINITY;
    for (int cut = 0; cut < sums.length; cut++) {
      bound = cuts.get(cut).source().onCost() ? Math.max(bound, sums[cut]) : bound;
    }
    mustBeat(bound);
  }

  private void mustBeat(double cutoff) {
    for (int cut = 0; cut < room.length; cut++) {
      room[cut] = cuts.get(cut).ceiling(cutoff) - atCentre[cut];
    }
  }
}
