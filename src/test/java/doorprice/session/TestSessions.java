package doorprice.session;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.support.Io;
import doorprice.support.Json;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Sessions in the test's JVM. */
final class TestSessions {
  private TestSessions() {}

  /** The replies after the hello. Requests are written with apostrophes for quotes. */
  static List<JsonNode> replies(String... requests) {
    InputStream original = System.in;
    System.setIn(
        new ByteArrayInputStream(
            String.join("\n", requests).replace('\'', '"').getBytes(StandardCharsets.UTF_8)));
    try {
      Cli cli = Cli.run("session");
      assertThat(cli.exit()).as(cli.err()).isZero();
      List<JsonNode> lines =
          cli.out()
              .lines()
              .map(line -> Io.attempt("parse", () -> Json.MAPPER.readTree(line)))
              .toList();
      assertThat(lines.get(0).get("protocol").asInt()).isEqualTo(1);
      assertThat(lines).hasSize(requests.length + 1);
      return lines.subList(1, lines.size());
    } finally {
      System.setIn(original);
    }
  }

  static List<String> types(List<JsonNode> replies) {
    return replies.stream().map(reply -> reply.get("type").asText()).toList();
  }
}
