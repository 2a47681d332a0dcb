package doorprice.session;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import doorprice.plugin.PolicyProtocol;
import doorprice.plugin.ProgramException;
import doorprice.plugin.ProgramMessage;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** One line from the client. Unlike a policy's program, it is refused a field that is not known. */
record Request(ProgramMessage message) {
  private static final Map<String, List<String>> FIELDS = fieldsByType();

  // The last of two fields of one name would otherwise win silently.
  private static final ObjectReader READER =
      ProgramMessage.READER.with(StreamReadFeature.STRICT_DUPLICATE_DETECTION);

  private static Map<String, List<String>> fieldsByType() {
    var fields = new LinkedHashMap<String, List<String>>();
    fields.put("open", List.of("scenario", "settings", "strategy"));
    fields.put(
        "start",
        List.of("seed", "policy", "out", "regret", "least_ash_limit", "brief", "campaign"));
    fields.put("next-season", List.of());
    fields.put("post", List.of("prices", "reason", "stop"));
    for (String type : List.of("what-if", "best-prices-if")) {
      fields.put(type, Objects.requireNonNull(PolicyProtocol.FIELDS.get(type)));
    }
    fields.put("offers", List.of("tons"));
    fields.put("finish", List.of("reason"));
    fields.put("batch", List.of("requests"));
    fields.put("run", List.of("arguments"));
    return fields;
  }

  static Request parse(String line) throws ProgramException {
    try {
      return of(READER.readTree(line));
    } catch (JsonProcessingException e) {
      // This throws for any other fault.
      ProgramMessage.parse(line);
      throw new BadInputException("a name is given twice: " + Text.oneLine(line, 120));
    }
  }

  static Request of(JsonNode json) {
    // An error names the line by its number, and does not quote it.
    var message = new ProgramMessage(json, "");
    List<String> known = FIELDS.get(message.type());
    if (known == null) {
      throw new BadInputException(
          "a request's type is one of " + String.join(", ", FIELDS.keySet()));
    }
    for (Map.Entry<String, JsonNode> field : message.json().properties()) {
      String name = field.getKey();
      if (!name.equals("type") && !known.contains(name)) {
        throw new BadInputException(
            Text.format(
                "%s has no field '%s'; it takes %s",
                message.type(), name, known.isEmpty() ? "none" : String.join(", ", known)));
      }
    }
    return new Request(message);
  }

  String type() {
    return message.type();
  }

  Optional<String> text(String name) {
    return field(name, JsonNode::isTextual, "text").map(JsonNode::asText);
  }

  Optional<Path> path(String name) {
    try {
      return text(name).map(Path::of);
    } catch (InvalidPathException e) {
      throw new BadInputException(name + " is not a usable path: " + e.getReason());
    }
  }

  Optional<Long> wholeNumber(String name) {
    return field(
            name,
            value -> value.canConvertToExactIntegral() && value.canConvertToLong(),
            "a whole number of at most 63 bits")
        .map(JsonNode::asLong);
  }

  Optional<Boolean> flag(String name) {
    return field(name, JsonNode::isBoolean, "true or false").map(JsonNode::asBoolean);
  }

  List<JsonNode> list(String name) {
    return field(name, JsonNode::isArray, "a list")
        .orElseThrow(() -> new BadInputException(type() + " needs " + name + ", a list"))
        .valueStream()
        .toList();
  }

  List<String> texts(String name) {
    return field(
            name,
            list -> list.isArray() && list.valueStream().allMatch(JsonNode::isTextual),
            "a list of texts")
        .map(list -> list.valueStream().map(JsonNode::asText).toList())
        .orElse(List.of());
  }

  /** Values by key, as text, in a new map. */
  Map<String, String> settings() {
    var settings = new LinkedHashMap<String, String>();
    field(
            "settings",
            all ->
                all.isObject()
                    && all.valueStream().allMatch(one -> one.isValueNode() && !one.isNull()),
            "an object with a text or a number for each key, as in {\"risk.samples\": 250}")
        .ifPresent(all -> all.forEachEntry((key, value) -> settings.put(key, value.asText())));
    return settings;
  }

  private Optional<JsonNode> field(String name, Predicate<JsonNode> valid, String expected) {
    if (!message.json().hasNonNull(name)) {
      return Optional.empty();
    }
    JsonNode value = message.json().path(name);
    if (!valid.test(value)) {
      throw new BadInputException(name + " must be " + expected);
    }
    return Optional.of(value);
  }
}
