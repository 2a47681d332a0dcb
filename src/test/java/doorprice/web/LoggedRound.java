package doorprice.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A round as the raw events have it, worked out with no help from the package {@code replay}.
 *
 * @param offers the latest of each line, by its supplier and feedstock
 * @param late by the replies that answer this round, whenever they arrived
 * @param gone those that left in this round or before
 */
record LoggedRound(
    JsonNode prices,
    Map<List<String>, JsonNode> offers,
    Set<String> late,
    Set<String> absent,
    Set<String> gone) {

  /** By round, from an empty round 0. */
  static List<LoggedRound> readAll(Path run) {
    List<JsonNode> postings = Fixtures.events(run, "prices-posted");
    List<JsonNode> changes = Fixtures.events(run, "offer");
    List<JsonNode> lateReplies = Fixtures.events(run, "late-reply");
    var rounds = new ArrayList<LoggedRound>();
    rounds.add(new LoggedRound(null, Map.of(), Set.of(), Set.of(), Set.of()));
    for (JsonNode purchase : Fixtures.events(run, "purchase")) {
      int number = rounds.size();
      var offers = new HashMap<>(rounds.get(number - 1).offers);
      for (JsonNode offer : changes) {
        if (offer.get("round").asInt() == number) {
          offers.put(
              List.of(offer.get("supplier").asText(), offer.get("feedstock").asText()), offer);
        }
      }
      Set<String> late =
          lateReplies.stream()
              .filter(reply -> reply.get("answers").asInt() == number)
              .map(reply -> reply.get("agent").asText().substring("supplier:".length()))
              .collect(Collectors.toSet());
      JsonNode prices = postings.get(number - 1).get("prices");
      rounds.add(
          new LoggedRound(
              prices, offers, late, missing(purchase, "absent"), missing(purchase, "left")));
    }
    return rounds;
  }

  private static Set<String> missing(JsonNode purchase, String why) {
    return purchase.path("missing").properties().stream()
        .filter(entry -> entry.getValue().asText().equals(why))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  boolean missed(String supplier) {
    return late.contains(supplier) || absent.contains(supplier);
  }

  double tons(List<String> line) {
    return offers.containsKey(line) ? offers.get(line).get("tons").asDouble() : 0;
  }

  String reason(List<String> line) {
    return offers.containsKey(line) ? offers.get(line).path("reason").asText() : "";
  }

  Set<String> suppliersWithReason(String reason) {
    return offers.keySet().stream()
        .filter(line -> reason(line).equals(reason))
        .map(line -> line.get(0))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
