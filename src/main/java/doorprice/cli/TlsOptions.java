package doorprice.cli;

import doorprice.cluster.Tls;
import doorprice.report.Terminal;
import doorprice.support.BadInputException;
import java.nio.file.Path;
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
