package doorprice.bench;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** A command that is timed whole: how to run it, and where its JSON has the answer. */
enum TimedCommand {
  SOLVE("--certificate"),
  NEGOTIATE("--out"),
  TOURNAMENT("--out");

  private final String outputOption;

  TimedCommand(String outputOption) {
    this.outputOption = outputOption;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  Timing.Run run(Launcher launcher, String folder, String options) {
    var words =
        new ArrayList<>(
            List.of(word(), folder, "--json", outputOption, Timing.scratch().toString()));
    words.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ", -1)));
    return launcher.run(words);
  }

  /** The cost that it reached, or each policy's mean regret. */
  String result(JsonNode json) {
    return switch (this) {
      case SOLVE -> Text.format("$%,.0f", json.requiredAt("/equilibrium/cost").asDouble());
      case NEGOTIATE -> Text.format("$%,.0f", json.requiredAt("/deal/cost").asDouble());
      case TOURNAMENT ->
          json.required("ranking")
              .valueStream()
              .map(TimedCommand::meanRegret)
              .collect(Collectors.joining(", "));
    };
  }

  /** The equilibrium's cost in each game, where it is proved. */
  List<OptionalDouble> provedCosts(JsonNode json) {
    return switch (this) {
      case SOLVE, NEGOTIATE -> List.of(provedCost(json.required("equilibrium"), ""));
      case TOURNAMENT ->
          json.required("rows").valueStream().map(row -> provedCost(row, "equilibrium_")).toList();
    };
  }

  private static String meanRegret(JsonNode rank) {
    JsonNode regret = rank.required("mean_regret_percent");
    return rank.required("policy").asText()
        + (regret.isNumber() ? Text.format(" %.3f %%", regret.asDouble()) : " has none");
  }

  private static OptionalDouble provedCost(JsonNode fields, String prefix) {
    return fields.required(prefix + "status").asText().equals("optimal")
        ? OptionalDouble.of(fields.required(prefix + "cost").asDouble())
        : OptionalDouble.empty();
  }
}
