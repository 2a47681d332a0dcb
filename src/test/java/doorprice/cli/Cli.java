package doorprice.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import doorprice.support.Json;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One command, run inside the test's JVM. */
public record Cli(int exit, String out, String err) {
  /** Runs the command; paths and numbers are turned into text. */
  public static Cli run(Object... args) {
    var out = new StringWriter();
    var err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int exit = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Cli(exit, out.toString(), err.toString());
  }

  /** Standard output, which must be one JSON object and nothing else. */
  public JsonNode json() {
    try {
      JsonNode json =
          Json.MAPPER.reader().with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(out);
      if (!json.isObject()) {
        throw new AssertionError("no JSON object: " + this);
      }
      return json;
    } catch (JsonProcessingException e) {
      throw new AssertionError("not JSON: " + this, e);
    }
  }
}
