package doorprice.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import doorprice.testing.Client;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerLimitsTest {
  private static final String CHUNKED = "Transfer-Encoding: chunked";
  private static final String START = "{\"from\":\"tiny\"}";

  @TempDir static Path temp;
  private static Viewer viewer;
  private static URI address;
  private static String host;

  @BeforeAll
  static void serve() {
    viewer = new Viewer(temp.resolve("logs"));
    address = viewer.serve(0);
    host = "Host: " + address.getAuthority();
  }

  @AfterAll
  static void close() {
    viewer.close();
  }

  @Test
  void answersToLoopbackNamesOnly() throws IOException {
    assertThat(status("GET /", "", host)).isEqualTo(200);
    assertThat(status("GET /", "", "Host: localhost:9000")).isEqualTo(200);
    for (String name :
        List.of("example.test", "localhost.example.test", "127.0.0.1.example.test")) {
      assertThat(status("GET /api/library", "", "Host: " + name)).as(name).isEqualTo(403);
    }
  }

  @Test
  void anotherSiteCanNeitherReadNorStartARun() throws Exception {
    String json = "Content-Type: application/json";
    for (String header :
        List.of(
            "Origin: http://example.test",
            "Origin: http://127.0.0.1:1",
            "Origin: null",
            "Sec-Fetch-Site: cross-site")) {
      assertThat(status("GET /api/library", "", host, header)).as(header).isEqualTo(403);
      assertThat(status("POST /api/runs", START, host, json, header)).as(header).isEqualTo(403);
    }
    assertThat(status("POST /api/runs", START, host, "Content-Type: text/plain")).isEqualTo(415);
    assertThat(new Client(address).get("api/library").get("runs")).isEmpty();
    assertThat(status("GET /api/library", "", host, "Origin: http://" + address.getAuthority()))
        .isEqualTo(200);
  }

  @Test
  void servesNoFileThatItWasNotGiven() throws Exception {
    Path other = Fixtures.record("tiny", temp.resolve("other"));
    Files.createSymbolicLink(Files.createDirectories(temp.resolve("logs")).resolve("link"), other);

    for (String path :
        List.of(
            "/api/runs/" + ServedRun.at(other).id(),
            "/api/runs/..%2Fother",
            "/api/export?run=" + other,
            "/" + other.resolve("summary.json"),
            "/js/..%2F..%2FOriginCheck.class",
            "/../../scenario/geo/LICENSE.txt",
            "/pom.xml")) {
      assertThat(status("GET " + path, "", host)).as(path).isIn(400, 404);
    }
    assertThat(new Client(address).get("api/library").get("runs")).isEmpty();
  }

  @Test
  void aBodyOverTheLimitIsRefusedWithOrWithoutAStatedLength() throws Exception {
    String body = "{\"from\":\"none\"" + " ".repeat(100_000) + "}";
    String chunked = Integer.toHexString(body.length()) + "\r\n" + body + "\r\n0\r\n\r\n";
    String json = "Content-Type: application/json";

    assertThat(status("POST /api/runs", body, host, json)).isEqualTo(413);
    assertThat(status("POST /api/runs", chunked, host, json, CHUNKED)).isEqualTo(413);
    assertThat(
            status("POST /api/runs", "f\r\n{\"from\":\"none\"}\r\n0\r\n\r\n", host, json, CHUNKED))
        .isEqualTo(404);
  }

  // HttpClient will not send these headers or paths as they are.
  private static int status(String request, String body, String... headers) throws IOException {
    try (var socket = new Socket(address.getHost(), address.getPort())) {
      String text =
          (request + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n")
              + (List.of(headers).contains(CHUNKED)
                  ? ""
                  : "Content-Length: " + body.length() + "\r\n")
              + ("Connection: close\r\n\r\n" + body);
      socket.getOutputStream().write(text.getBytes(UTF_8));
      String answer =
          new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), UTF_8);
      return Integer.parseInt(answer.substring("HTTP/1.1 ".length(), "HTTP/1.1 200".length()));
    }
  }
}
