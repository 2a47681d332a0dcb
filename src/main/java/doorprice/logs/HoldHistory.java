package doorprice.logs;

import doorprice.campaign.StoredCampaign;
import doorprice.journal.Event;
import doorprice.replay.RecordedRun;
import doorprice.report.Answer;
import doorprice.scenario.CampaignPlace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** How a supplier's tons changed hands in a season, up to one of its runs. */
final class HoldHistory {
  private HoldHistory() {}

  static void say(RecordedRun run, Filter filter, Answer answer) {
    var story = new ArrayList<String>();
    var lastSaid = new HashMap<String, String>();
    turnsUpTo(run)
        .forEach(
            (place, turn) ->
                turn.read(
                    Integer.MAX_VALUE,
                    repeated -> {},
                    entry -> {
                      if (entry.event() instanceof Event.OfLine event
                          && !(event instanceof Event.OfferChanged)
                          && filter.hasAgent(event.agent())
                          && filter.hasFeedstock(event.feedstock())) {
                        String sentence = EventSentences.of(event, turn, filter);
                        if (!sentence.equals(lastSaid.put(event.feedstock(), sentence))) {
                          story.add(
                              (place.takesTurn() ? "In turn " + place.turn() : "For the deal")
                                  + " it "
                                  + sentence
                                  + ".");
                        }
                      }
                    }));
    answer.fact("holds", story);
    answer.say("");
    answer.say(story.isEmpty() ? "No deal has held any of its tons." : "Who has held its tons:");
    story.forEach(sentence -> answer.say("  " + sentence));
  }

  /**
   * The earlier turns of its season, if it lies in its campaign's folder, and then the run itself.
   */
  private static Map<CampaignPlace, RecordedRun> turnsUpTo(RecordedRun run) {
    CampaignPlace own = run.scenario().settings().place();
    Path folder = run.folder().toAbsolutePath().normalize();
    var turns = new LinkedHashMap<CampaignPlace, RecordedRun>();
    if (StoredCampaign.placeOf(folder).isPresent()) {
      Path campaign = folder.resolveSibling("");
      StoredCampaign.placesIn(campaign).stream()
          .takeWhile(place -> !place.equals(own))
          .filter(place -> place.season() == own.season() && place.takesTurn())
          .forEach(
              place ->
                  turns.put(place, RecordedRun.open(StoredCampaign.runFolder(campaign, place))));
    }
    turns.put(own, run);
    return turns;
  }
}
