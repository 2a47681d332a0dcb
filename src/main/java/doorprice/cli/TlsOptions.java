package doorprice.cli;

import doorprice.cluster.Tls;
import doorprice.report.Terminal;
import doorprice.support.BadInputException;
import doorprice.support.Shell;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files for mutual TLS between a study and its workers. */
final class TlsOptions {
  @Option(
      names = "--tls-key",
      paramLabel = "FILE.p12",
      description = "This host's key and certificate; its password is in DOORPRICE_TLS_PASSWORD.")
  private @Nullable Path key;

  @Option(
      names = "--tls-trust",
      paramLabel = "FILE.pem",
      description = "The certificates of all the hosts, or of an authority that signs only theirs.")
  private @Nullable Path trust;

  boolean given() {
    return key != null || trust != null;
  }

  /** The options as they were given, for a command that is printed. */
  List<String> arguments() {
    return key == null || trust == null
        ? List.of()
        : List.of("--tls-key", Shell.argument(key), "--tls-trust", Shell.argument(trust));
  }

  /** Null if neither file was named. */
  @Nullable Tls load(Terminal terminal) {
    if (!given()) {
      return null;
    }
    if (key == null || trust == null) {
      throw new BadInputException("mutual TLS needs both --tls-key and --tls-trust");
    }
    String password = Objects.requireNonNullElse(System.getenv("DOORPRICE_TLS_PASSWORD"), "");
    return Tls.load(key, password.toCharArray(), trust, terminal::warn);
  }
}
