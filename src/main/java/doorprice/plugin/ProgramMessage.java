package doorprice.plugin;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import doorprice.equilibrium.LevelTable;
import doorprice.market.Catalog;
import doorprice.strategy.Turn;
import doorprice.support.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One line from a program. Each accessor checks its field, and says what is wrong with it. */
public record ProgramMessage(JsonNode json, String line) {
  private static final int QUOTED_CHARS = 120;
  private static final double DEFAULT_GAP = 1e-6;

  // Python writes a bare NaN; reading it lets the refinery name the figure that is wrong.
  public static final ObjectReader READER =
      Json.MAPPER
          .reader()
          .with(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  public static ProgramMessage parse(String line) throws ProgramException {
    try {
      return new ProgramMessage(READER.readTree(line), line);
    } catch (JsonProcessingException e) {
      throw new ProgramException(
          "wrote a line that is not JSON (print notes to standard error): " + quote(line),
          "it is not one JSON object: " + quote(line));
    }
  }

  public String type() {
    return json.path("type").asText("");
  }

  /** Whether this greeting declares an informed policy. */
  boolean declaresInformed() throws ProgramException {
    if (!type().equals("hello") || !json.path("protocol").isInt()) {
      throw wrong("its first line must be " + ProgramGreeting.HELLO);
    }
    if (json.path("protocol").asInt() != ProgramGreeting.PROTOCOL) {
      throw wrong("this doorprice speaks protocol " + ProgramGreeting.PROTOCOL + " only");
    }
    return flag("informed");
  }

  /** Protocol 1 has always let a hello carry any other field, so only true asks. */
  boolean asksFor(String field) {
    return json.path(field).booleanValue();
  }

  private boolean flag(String name) throws ProgramException {
    if (json.has(name) && !json.path(name).isBoolean()) {
      throw wrong(name + " must be true or false");
    }
    return json.path(name).asBoolean(false);
  }

  /** The parameters that this greeting says the program reads, if it lists them. */
  Optional<Set<String>> declaredParameters() {
    JsonNode names = json.path("parameters");
    return names.isArray()
        ? Optional.of(names.valueStream().map(JsonNode::asText).collect(Collectors.toSet()))
        : Optional.empty();
  }

  String reasonForStop() {
    return json.path("reason").asText("the policy stopped");
  }

  /** Null unless it is text. */
  @Nullable String reasonForPrices() {
    return json.path("reason").textValue();
  }

  /** Not an error, because protocol 1 has always let a post carry any other field. */
  boolean postsReasonThatIsNotText() {
    return type().equals("post") && json.hasNonNull("reason") && reasonForPrices() == null;
  }

  public Map<String, Double> prices() throws ProgramException {
    return numbersByName("prices", "dollars by feedstock or price key", "the price of ");
  }

  /** A strategy's tons. An offer may name its turn, so that one that is out of step is caught. */
  Map<String, Double> offerFor(Turn turn) throws ProgramException {
    if (!type().equals("offer")) {
      throw wrong("type must be offer");
    }
    boolean otherSupplier =
        json.has("supplier") && !json.path("supplier").asText().equals(turn.supplier().id());
    if (otherSupplier || json.path("round").asInt(turn.round()) != turn.round()) {
      throw wrong("it answers another turn; write one offer for each");
    }
    return numbersByName("tons", "tons by feedstock", "the offer of ");
  }

  private Map<String, Double> numbersByName(String field, String contents, String oneOfThem)
      throws ProgramException {
    if (!json.path(field).isObject()) {
      throw wrong(field + " must be an object, of " + contents);
    }
    var numbers = new LinkedHashMap<String, Double>();
    for (Map.Entry<String, JsonNode> number : json.path(field).properties()) {
      if (!number.getValue().isNumber()) {
        throw wrong(oneOfThem + number.getKey() + " is not a number");
      }
      numbers.put(number.getKey(), number.getValue().asDouble());
    }
    return numbers;
  }

  double[] offersByLine(Catalog catalog) throws ProgramException {
    JsonNode offers = json.path("offers_by_line");
    double[] tons = new double[catalog.lines().size()];
    if (!offers.isArray() || offers.size() != tons.length) {
      throw wrong("offers_by_line must list the tons of all " + tons.length + " lines");
    }
    for (int i = 0; i < tons.length; i++) {
      tons[i] = amount(offers.get(i), "each of offers_by_line");
    }
    return tons;
  }

  LevelTable supply(Catalog catalog) throws ProgramException {
    if (!json.path("rises").isArray()) {
      throw wrong("rises must be a list");
    }
    var rises = new ArrayList<LevelTable.Rise>();
    for (JsonNode rise : json.path("rises")) {
      JsonNode index = rise.path("line");
      if (!index.isInt() || index.asInt() < 0 || index.asInt() >= catalog.lines().size()) {
        throw wrong("a rise's line must be from 0 to " + (catalog.lines().size() - 1));
      }
      double doorPrice = amount(rise.path("door_price"), "a rise's door_price");
      double extraTons = amount(rise.path("extra_tons"), "a rise's extra_tons");
      rises.add(new LevelTable.Rise(index.asInt(), doorPrice, extraTons));
    }
    return flag("by_price_key")
        ? LevelTable.byPriceKey(catalog, rises)
        : new LevelTable(catalog, rises);
  }

  double gap() throws ProgramException {
    return json.has("gap") ? amount(json.path("gap"), "gap") : DEFAULT_GAP;
  }

  ProgramException wrong(String rule) {
    return new ProgramException("wrote a bad message (" + rule + "): " + quote(line), rule);
  }

  private double amount(JsonNode value, String what) throws ProgramException {
    if (!value.isNumber() || !Double.isFinite(value.asDouble()) || value.asDouble() < 0) {
      throw wrong(what + " must be a number, 0 or more");
    }
    return value.asDouble();
  }

  static String quote(String line) {
    return line.length() <= QUOTED_CHARS ? line.strip() : line.substring(0, QUOTED_CHARS) + "...";
  }
}
