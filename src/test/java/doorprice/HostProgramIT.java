package doorprice;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.actors.Simulator;
import doorprice.game.Observer;
import doorprice.journal.Event;
import doorprice.policy.BuiltInPolicies;
import doorprice.scenario.Scenarios;
import doorprice.support.RunFailedException;
import doorprice.testing.Jvms;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

/** doorprice inside another program's JVM must leave that JVM, and its logging, alone. */
class HostProgramIT {
  /** Runs in a JVM of its own. */
  public static final class Host {
    private static final class Broken {
      static final int VALUE = Integer.parseInt("not a number");
    }

    public static void main(String[] args) {
      var observer =
          new Observer() {
            @Override
            public void recorded(List<Event> events) {
              System.out.println(Broken.VALUE);
            }
          };
      try (Simulator simulator = Simulator.start()) {
        simulator
            .play(
                Scenarios.readBundled("tiny"),
                BuiltInPolicies.find("ladder").orElseThrow(),
                null,
                observer)
            .await();
      } catch (RunFailedException e) {
        LoggerFactory.getLogger("host").error("caught: {}", e.getMessage());
      }
    }
  }

  @Test
  void itSurvivesAnObserversFatalErrorAndItsOwnLogShowsOnlyItsOwnLine(@TempDir Path temp)
      throws Exception {
    // Only these classes, since the tests' own Logback configuration would hide the log.
    Path classes = Files.createDirectories(temp.resolve("classes/doorprice"));
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(Path.of("target/test-classes/doorprice"), "HostProgramIT*")) {
      for (Path file : files) {
        Files.copy(file, classes.resolve(file.getFileName()));
      }
    }
    try (var jvms = new Jvms(temp)) {
      Jvms.Jvm host = jvms.embed(classes.getParent(), Host.class.getName());
      host.succeeds();

      assertThat(host.output().lines())
          .singleElement()
          .asString()
          .contains("ERROR host", "caught: observer threw java.lang.NumberFormatException");
    }
  }
}
