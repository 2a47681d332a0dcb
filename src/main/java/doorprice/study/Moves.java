package doorprice.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import doorprice.journal.Event;
import doorprice.journal.Lot;
import doorprice.journal.StrictJson;
import doorprice.purchase.Penalties;
import doorprice.support.BadInputException;
import doorprice.support.Io;
import doorprice.support.Json;
import doorprice.support.MadeBy;
import doorprice.support.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * moves/game-N.json.gz: what was chosen in a game, and what its result leaves out of the searches'
 * answers. With these, the rules of play alone give the whole run again.
 *
 * @param probes those of the refinery's penalty search, and of the central plan's
 * @param ashPenalty what the refinery's search chose; null if there was none
 * @param stopReason null if the game failed
 * @param seasons null unless the game is a campaign, which has no other moves than theirs
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record Moves(
    int format,
    @Nullable MadeBy madeBy,
    List<Round> rounds,
    @Nullable String stopReason,
    List<Event.Probe> probes,
    @Nullable Double ashPenalty,
    @Nullable Double energyPenalty,
    List<Lot> centralPurchases,
    List<Lot> equilibriumPurchases,
    @Nullable List<Moves> seasons) {

  static final int FORMAT = 1;

  /**
   * One round's moves.
   *
   * @param prices by price key
   * @param offers tons by supplier and feedstock, where a strategy that is not built in changed
   *     them; null if there is no such strategy, or it failed in this round
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Round(
      Map<String, Double> prices,
      @Nullable String reason,
      @Nullable Map<String, Map<String, Double>> offers) {}

  /** These rounds, with no answer of any search. */
  static Moves of(List<Round> rounds, String stopReason) {
    return new Moves(
        FORMAT, null, rounds, stopReason, List.of(), null, null, List.of(), List.of(), null);
  }

  static Moves ofCampaign(MadeBy madeBy, List<Moves> seasons) {
    return new Moves(
        FORMAT, madeBy, List.of(), null, List.of(), null, null, List.of(), List.of(), seasons);
  }

  /** The seasons of a campaign, or else itself. */
  List<Moves> negotiations() {
    return seasons == null ? List.of(this) : seasons;
  }

  @Nullable Penalties chosenPenalties() {
    return ashPenalty == null || energyPenalty == null
        ? null
        : new Penalties(ashPenalty, energyPenalty);
  }

  /** The file's contents. */
  byte[] packed() {
    var bytes = new ByteArrayOutputStream();
    return Io.attempt(
        "pack a game's moves",
        () -> {
          Json.MAPPER.writeValue(new GZIPOutputStream(bytes), this);
          return bytes.toByteArray();
        });
  }

  /** Null if there is no such file, as in a study of a release before 0.2.0. */
  static @Nullable Moves read(Path file) {
    if (!Files.exists(file)) {
      return null;
    }
    try (InputStream packed = Files.newInputStream(file);
        var in = new GZIPInputStream(packed)) {
      JsonNode tree = Json.MAPPER.readTree(in.readAllBytes());
      StrictJson.requireFormat(file, tree, FORMAT);
      return StrictJson.readerFor(Moves.class)
          .readValue(tree.isObject() ? tree : Json.MAPPER.createObjectNode());
    } catch (IOException e) {
      throw new BadInputException(
          Text.format(
              "%s: damaged: %s. Without the file, the game is rebuilt from its result",
              file,
              e instanceof JsonProcessingException json
                  ? StrictJson.cause(json)
                  : "it is not a whole gzip file"));
    }
  }
}
