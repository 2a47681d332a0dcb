package doorprice.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.support.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;

/** Asks a test's own server what the page would. */
public record Client(URI address) {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** Waits for something that is sure to happen. */
  public static <T> T await(Callable<T> look, Predicate<T> done) throws Exception {
    long start = System.nanoTime();
    T seen = look.call();
    while (!done.test(seen)) {
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new AssertionError("still waiting, at " + seen);
      }
      Thread.sleep(20);
      seen = look.call();
    }
    return seen;
  }

  public HttpResponse<String> fetch(String path) throws IOException, InterruptedException {
    return send(HttpRequest.newBuilder(address.resolve(path)));
  }

  public HttpResponse<String> post(String path, Object body)
      throws IOException, InterruptedException {
    String json = body instanceof String text ? text : Json.line(body);
    return send(
        HttpRequest.newBuilder(address.resolve(path))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json)));
  }

  public JsonNode get(String path) throws IOException, InterruptedException {
    return accepted(fetch(path));
  }

  public String opening() throws IOException, InterruptedException {
    return get("api/opening").at("/runs/0").asText();
  }

  public String start(Map<String, ?> request) throws IOException, InterruptedException {
    return accepted(post("api/runs", request)).get("id").asText();
  }

  public void command(String run, Map<String, ?> command) throws IOException, InterruptedException {
    accepted(post("api/runs/" + run + "/commands", command));
  }

  public JsonNode progress(String run, Predicate<JsonNode> done) throws Exception {
    return await(() -> get("api/runs/" + run + "/progress"), done);
  }

  /** The progress once nothing more is coming. */
  public JsonNode end(String run) throws Exception {
    return progress(run, seen -> !seen.get("state").asText().matches("reading|running"));
  }

  private static HttpResponse<String> send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    return HTTP.send(request.timeout(PATIENCE).build(), HttpResponse.BodyHandlers.ofString());
  }

  private static JsonNode accepted(HttpResponse<String> response) throws IOException {
    assertThat(response.statusCode()).as(response.body()).isIn(200, 201);
    return Json.MAPPER.readTree(response.body());
  }
}
