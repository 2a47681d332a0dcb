package doorprice.cluster;

import doorprice.support.BadInputException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A host and a port as the user wrote them. */
public record Endpoint(String host, int port) {
  private static final Pattern SYNTAX =
      Pattern.compile("([a-z0-9][a-z0-9.-]*|\\[[0-9a-f:]+\\])(?::(\\d{1,5}))?");
  private static final Pattern LOOPBACK =
      Pattern.compile("127(\\.(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)){3}|\\[::1\\]");
  private static final Pattern WILDCARD = Pattern.compile("[0.]+|\\[[0:]+\\]");

  /** Reads HOST or HOST:PORT, with an IPv6 address in brackets. */
  public static Endpoint parse(String text, int defaultPort) {
    Matcher parts = SYNTAX.matcher(text.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new BadInputException(
          "'" + text + "' is not an address; write HOST:PORT, as in 127.0.0.1:25520");
    }
    int port = parts.group(2) == null ? defaultPort : Integer.parseInt(parts.group(2));
    if (port > 65_535) {
      throw new BadInputException("'" + text + "': a port is at most 65535");
    }
    // Nodes must spell an address alike, and a name could resolve to anything.
    String host = Objects.requireNonNull(parts.group(1));
    return new Endpoint(host.equals("localhost") ? "127.0.0.1" : host, port);
  }

  boolean isLoopback() {
    return LOOPBACK.matcher(host).matches();
  }

  /** The address that the host stands for here, if that is on loopback. It may look the name up. */
  Optional<String> loopbackAddress() {
    try {
      return Optional.of(InetAddress.getByName(host))
          .filter(InetAddress::isLoopbackAddress)
          .map(InetAddress::getHostAddress);
    } catch (UnknownHostException e) {
      return Optional.empty();
    }
  }

  boolean isWildcard() {
    return WILDCARD.matcher(host).matches();
  }

  @Override
  public String toString() {
    return host + ":" + port;
  }
}
