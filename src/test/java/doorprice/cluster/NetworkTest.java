package doorprice.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import doorprice.support.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** These tests handle text alone: no node is started, and no name is looked up. */
class NetworkTest {
  private static final Endpoint LOOPBACK = Endpoint.parse("127.0.0.1", 4000);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "192.0.2.1",
        "0.0.0.0",
        "[::]",
        "[2001:db8::1]",
        "host.invalid",
        "127.0.0.1.invalid",
        "localhost.invalid",
        "127.0.0.256",
        "0127.0.0.1"
      })
  void anyAddressButLoopbackNeedsTls(String host) {
    Endpoint other = Endpoint.parse(host, 4000);
    assertThatThrownBy(() -> new Network(other, null, null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("needs mutual TLS");
    assertThatThrownBy(() -> new Network(LOOPBACK, other, null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("needs mutual TLS");
  }

  @ParameterizedTest
  @ValueSource(strings = {"127.0.0.1", "127.8.9.10:80", "LocalHost:1", "[::1]:4000"})
  void loopbackNeedsNone(String address) {
    Endpoint endpoint = Endpoint.parse(address, 4000);
    assertThat(new Network(endpoint, endpoint, null).listen().isLoopback()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ":80", "host:", "host:70000", "a b", "::1", "akka://x@host:1"})
  void malformedAddressesAreBadInput(String address) {
    assertThatThrownBy(() -> Endpoint.parse(address, 1)).isInstanceOf(BadInputException.class);
  }

  @Test
  void nodesTakeNoJavaSerializationAndNoActorsFromPeers() {
    Config config = Node.config(new Network(LOOPBACK, null, null));
    assertThat(config.getBoolean("akka.actor.allow-java-serialization")).isFalse();
    assertThat(config.getBoolean("akka.remote.deployment.enable-allow-list")).isTrue();
    assertThat(config.getStringList("akka.remote.deployment.allowed-actor-classes")).isEmpty();
    assertThat(config.getBytes("akka.remote.artery.advanced.maximum-frame-size"))
        .isGreaterThan(ClusterMessage.CHUNK_BYTES + 4096);
  }
}
