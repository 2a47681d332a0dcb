package doorprice.cli;

import static doorprice.cli.StudyFixtures.resultLog;
import static doorprice.cli.StudyFixtures.results;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import doorprice.testing.Certificates;
import doorprice.testing.Jvms;
import doorprice.testing.Jvms.Jvm;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Real connections on loopback. Every study has a JVM of its own, and so has a worker that is
 * killed or needs a password. Every worker joins the port that this test's own study printed.
 */
class ClusterIT {
  private static final int FRAME_BYTES = 256 * 1024;
  private static final String ADDRESS = "worker --join (\\S+)\\s";
  private static final List<Object> WORKERS_ONLY =
      List.of("--listen", "127.0.0.1:0", "--threads", 0);

  private static final Map<String, String> WITH_PASSWORD =
      Map.of("DOORPRICE_TLS_PASSWORD", Certificates.PASSWORD);

  // In a JVM that has HOLD set, the policy's second game says so and never moves.
  private static final String HOLDING =
      """
      if (System.getenv("HOLD") != null && game.round() == 1 && System.setProperty("played", "") != null) {
        System.err.println("holding a game");
        while (true) java.util.concurrent.locks.LockSupport.park();
      }
      """;

  @TempDir Path temp;
  private final List<WorkerThread> workers = new ArrayList<>();
  private Jvms jvms;
  private Path scenario;
  private Path out;

  @BeforeEach
  void setUp() throws IOException {
    jvms = new Jvms(temp);
    scenario = StudyFixtures.drawnScenario(temp.resolve("market"));
    out = temp.resolve("out");
  }

  @AfterEach
  void stopAll() throws InterruptedException {
    jvms.close();
    for (WorkerThread worker : workers) {
      worker.close();
    }
  }

  private WorkerThread worker(String address, Object... options) {
    var worker = new WorkerThread(address, options);
    workers.add(worker);
    return worker;
  }

  private List<Object> tournament(Object policies) {
    return List.of("tournament", scenario, "--policies", policies, "--replications", 4);
  }

  private void assertSameAsALocalRun(List<Object> command) throws Exception {
    Path local = temp.resolve("local");
    Cli run = Cli.run(Stream.concat(command.stream(), Stream.of("--out", local)).toArray());
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(results(out)).containsKey("report.html").isEqualTo(results(local));
    assertThat(resultLog(out)).containsExactlyInAnyOrderElementsOf(resultLog(local));
  }

  @Test
  void twoWorkersMatchALocalRunOnAScenarioAndAResultLargerThanAFrame() throws Exception {
    writeSamples(2000);
    // Each worker alone has one of the policies, so the study cannot end unless both play.
    Path first = StudyFixtures.policy(temp, "First", "");
    String wordy = "if (game.round() > 1) return Move.stop(\"x\".repeat(300_000));";
    Path second = StudyFixtures.policy(temp, "Second", wordy);
    List<Object> command = tournament(first + "," + second + ",ladder");
    Jvm study = jvms.start(command, WORKERS_ONLY, "--out", out);
    String address = study.await(ADDRESS);
    Files.move(scenario, temp.resolve("hidden"));
    WorkerThread one = worker(address, "--policy", first);
    WorkerThread other = worker(address, "--policy", second);
    study.succeeds();
    one.await("games played: [1-9]");
    other.await("games played: [1-9]");

    assertThat(study.output()).contains("gets no games of");
    assertThat(Files.size(out.resolve("scenarios/1/market/samples.csv")))
        .isGreaterThan(2 * FRAME_BYTES);
    Files.move(temp.resolve("hidden"), scenario);
    assertSameAsALocalRun(command);
  }

  @Test
  void aGameGoesOnlyToAWorkerThatHasItsStrategy() throws Exception {
    Path strategy = StudyFixtures.strategy(temp, "Shy", "");
    List<Object> command =
        List.of(
            "tournament",
            "tiny",
            "--policies",
            "ladder",
            "--strategies",
            strategy + ",markup",
            "--replications",
            1);
    Jvm study = jvms.start(command, WORKERS_ONLY, "--out", out);
    String address = study.await(ADDRESS);
    worker(address);
    study.await("gets no games of Shy: start it with --strategy");
    assertThat(study.await("with: doorprice (.*)\\R")).endsWith("--strategy " + strategy);
    worker(address, "--strategy", strategy);

    study.succeeds();
    assertThat(resultLog(out)).hasSize(3).allMatch(game -> game.contains("\"status\":\"agreed\""));
    assertThat(study.output()).doesNotContain("handed out again");
  }

  private void writeSamples(int count) throws IOException {
    List<String> lines =
        Files.readAllLines(scenario.resolve("supply.csv")).stream()
            .skip(1)
            .map(row -> row.replaceAll("(,[^,]*){2}$", ""))
            .distinct()
            .toList();
    var random = new Random(1);
    var rows = new ArrayList<>(List.of("sample,supplier,feedstock,ash,heat"));
    for (int sample = 1; sample <= count; sample++) {
      for (String line : lines) {
        rows.add(
            sample
                + ","
                + line
                + ","
                + random.nextDouble(0.5, 1)
                + ","
                + random.nextDouble(16, 17));
      }
    }
    Files.write(scenario.resolve("samples.csv"), rows);
  }

  @Test
  void killingAWorkerAndThenTheStudyLosesAndDoublesNothing() throws Exception {
    Path policy = StudyFixtures.policy(temp, "Holder", HOLDING);
    List<Object> command = tournament(policy + ",ladder");
    Jvm study = jvms.start(command, WORKERS_ONLY, "--out", out);
    String address = study.await(ADDRESS);
    Jvm doomed =
        jvms.start(
            Map.of("HOLD", "1"), "worker", "--join", address, "--policy", policy, "--threads", 1);
    doomed.await("holding a game");
    // This one cannot play the policy, so the study is still unfinished when it is killed.
    WorkerThread survivor = worker(address);
    survivor.await("Joined");
    doomed.process().destroyForcibly();
    study.await("games handed out again: 1");
    study.process().destroyForcibly().waitFor();
    assertThat(resultLog(out)).hasSizeBetween(2, 5);

    Jvm resumed = jvms.start(command, "--listen", address, "--threads", 0, "--out", out);
    resumed.await(ADDRESS);
    survivor.await("(?s)Joined.*Joined");
    worker(address, "--policy", policy, "--once").succeeds();
    resumed.succeeds();
    assertSameAsALocalRun(command);
  }

  @Test
  void onlyAPeerWithATrustedCertificateGetsGames() throws Exception {
    Path trust = temp.resolve("cluster.pem");
    Path studyKey = Certificates.key("study", trust);
    Path friendKey = Certificates.key("friend", trust);
    Path strangerKey = Certificates.key("stranger", temp.resolve("stranger.pem"));
    List<Object> command = tournament("ladder");
    Jvm study =
        jvms.start(
            WITH_PASSWORD,
            command,
            WORKERS_ONLY,
            "--out",
            out,
            "--tls-key",
            studyKey,
            "--tls-trust",
            trust);
    String address = study.await(ADDRESS);
    List<Object> worker = List.of("worker", "--join", address, "--tls-trust", trust);

    Jvm stranger = jvms.start(WITH_PASSWORD, worker, "--tls-key", strangerKey);
    study.await("refused a peer with the certificate CN=stranger");
    assertThatThrownBy(() -> connectWithoutACertificate(address, trust))
        .isInstanceOfAny(SSLException.class, java.net.SocketException.class);
    assertThat(resultLog(out)).isEmpty();

    String hint = study.await("with: doorprice (.*)\\R");
    assertThat(hint)
        .isEqualTo(
            "worker --join %s --listen 127.0.0.1 --tls-key %s --tls-trust %s",
            address, studyKey, trust);
    jvms.start(WITH_PASSWORD, worker, "--tls-key", friendKey);
    study.succeeds();
    assertThat(resultLog(out)).hasSize(4);
    assertThat(stranger.output()).contains("waiting").doesNotContain("Joined");
  }

  @Test
  void aNameThatStandsForLoopbackIsNotAdvertisedToOtherHosts() throws Exception {
    Path hosts = Files.writeString(temp.resolve("hosts"), "127.0.0.1 head.test\n");
    var environment = new HashMap<>(WITH_PASSWORD);
    environment.put("JAVA_TOOL_OPTIONS", "-Djdk.net.hosts.file=" + hosts);
    Path trust = temp.resolve("cluster.pem");

    Jvm study =
        jvms.start(
            environment,
            tournament("ladder"),
            "--listen",
            "head.test:0",
            "--threads",
            0,
            "--tls-key",
            Certificates.key("head", trust),
            "--tls-trust",
            trust);

    study.await(ADDRESS);
    assertThat(study.output())
        .contains("warning: head.test is 127.0.0.1 on this host", "Only workers on this host")
        .doesNotContain("Workers can join");
  }

  // Ends in a timeout, and so fails the test, if the study keeps the connection open.
  private static void connectWithoutACertificate(String address, Path trust) throws Exception {
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    try (InputStream in = Files.newInputStream(trust)) {
      store.setCertificateEntry(
          "study", CertificateFactory.getInstance("X.509").generateCertificate(in));
    }
    var factory = TrustManagerFactory.getInstance("PKIX");
    factory.init(store);
    SSLContext context = SSLContext.getInstance("TLSv1.3");
    context.init(null, factory.getTrustManagers(), null);
    int port = Integer.parseInt(address.substring(address.indexOf(':') + 1));
    try (var socket = (SSLSocket) context.getSocketFactory().createSocket("127.0.0.1", port)) {
      socket.setSoTimeout(20_000);
      if (socket.getInputStream().read() < 0) {
        throw new SSLException("closed by the study");
      }
    }
  }
}
