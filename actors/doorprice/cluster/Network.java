package doorprice.cluster;

import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a node listens and whom it joins. A node can only be started from one of these, so none
 * leaves loopback without mutual TLS.
 *
 * @param join null for the hub, which the others join
 */
public record Network(Endpoint listen, @Nullable Endpoint join, @Nullable Tls tls) {
  public Network {
    check(listen, tls);
    if (join != null) {
      check(join, tls);
      if (join.port() == 0) {
        throw new BadInputException(join + ": name the port that the study printed");
      }
      if (listen.isLoopback() && !join.isLoopback()) {
        throw new BadInputException(
            ("a study at " + join + " could not answer a worker on " + listen.host())
                + "; give this host's own name or address with --listen");
      }
    }
  }

  /**
   * A warning if this node listens at a name that stands for loopback, as Debian's own name does.
   */
  public Optional<String> loopbackWarning() {
    if (listen.isLoopback()) {
      return Optional.empty();
    }
    return listen
        .loopbackAddress()
        .map(
            address ->
                Text.format(
                    "%s is %s on this host, a loopback address, so no other host can reach it; give --listen this host's network address, or correct the name in /etc/hosts",
                    listen.host(), address));
  }

  private static void check(Endpoint endpoint, @Nullable Tls tls) {
    if (tls == null && !endpoint.isLoopback()) {
      throw new BadInputException(
          (endpoint.host() + " is not a loopback address, so it needs mutual TLS")
              + "; give --tls-key and --tls-trust (docs/studies.md shows how to make them)");
    }
    if (endpoint.isWildcard()) {
      throw new BadInputException(
          endpoint.host() + " names no one host; use the address at which the others reach it");
    }
  }
}
