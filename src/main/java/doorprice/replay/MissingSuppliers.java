package doorprice.replay;

import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.journal.EventReader;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.support.BadInputException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who was absent, late or gone in a round. An older log does not list them. It shows those that
 * would have made an offer or lost one at the deadline, and the late ones once their replies
 * arrive.
 */
final class MissingSuppliers {
  private static final Map<String, ReplyKind> KINDS =
      Map.of(
          OfferReason.ABSENT.word(), ReplyKind.ABSENT,
          OfferReason.LATE.word(), ReplyKind.MISSES_DEADLINE,
          OfferReason.LEFT.word(), ReplyKind.LEAVES);

  private final RecordedRun run;
  private final boolean repliesTakeTime;
  private final double deadlineHours;
  private @Nullable Map<Integer, Set<String>> lateAgents;

  MissingSuppliers(RecordedRun run, Settings settings) {
    this.run = run;
    repliesTakeTime = settings.get(Setting.REPLY_DELAY_HOURS) > 0;
    deadlineHours = settings.get(Setting.DEADLINE_HOURS);
  }

  /** Null if the supplier with this id and these lines took part. */
  @Nullable ReplyKind kindOf(String id, List<LineState> lines, RoundState round) {
    Event.Purchase purchase = round.purchase();
    if (purchase.missing() != null) {
      return KINDS.get(purchase.missing().getOrDefault(id, ""));
    }
    for (LineState line : lines) {
      String reason = line.offer() == null ? null : line.offer().reason();
      if (reason != null && KINDS.containsKey(reason)) {
        return KINDS.get(reason);
      }
    }
    if (repliesTakeTime && lateIn(round.number()).contains(Agents.supplier(id))) {
      return ReplyKind.MISSES_DEADLINE;
    }
    boolean timedOut =
        purchase.hours() == round.postedHours() + deadlineHours
            && lines.stream()
                .anyMatch(line -> line.offer() != null && line.offer().hours() == purchase.hours());
    return timedOut ? ReplyKind.ABSENT : null;
  }

  private Set<String> lateIn(int round) {
    if (lateAgents == null) {
      lateAgents = readLateAgents();
    }
    return lateAgents.getOrDefault(round, Set.of());
  }

  private Map<Integer, Set<String>> readLateAgents() {
    var byRound = new HashMap<Integer, Set<String>>();
    try (var reader = EventReader.open(run.folder())) {
      for (var entry = reader.next(); entry != null; entry = reader.next()) {
        if (entry.event() instanceof Event.LateReply late) {
          byRound.computeIfAbsent(late.answers(), round -> new HashSet<>()).add(late.agent());
        }
      }
      return byRound;
    } catch (BadInputException damagedFurtherOn) {
      return byRound;
    }
  }
}
