package doorprice.cluster;

import akka.Done;
import akka.actor.Address;
import akka.actor.BootstrapSetup;
import akka.actor.setup.ActorSystemSetup;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.javadsl.Behaviors;
import akka.cluster.Member;
import akka.cluster.typed.Cluster;
import akka.cluster.typed.JoinSeedNodes;
import akka.remote.RemoteTransportException;
import akka.remote.artery.tcp.SSLEngineProviderSetup;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import doorprice.support.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;

/** One member of the cluster: an actor system with an open port. */
final class Node implements AutoCloseable {
  private static final String SYSTEM_NAME = "doorprice";

  private final ActorSystem<Void> system;
  private final Cluster cluster;

  private Node(ActorSystem<Void> system) {
    this.system = system;
    this.cluster = Cluster.get(system);
  }

  /** Binds the port; the node is alone until it {@link #join}s. */
  static Node start(Network network) {
    // Akka's threads would otherwise race to start SLF4J, which then prints a warning.
    LoggerFactory.getILoggerFactory();
    var setup = ActorSystemSetup.create(BootstrapSetup.create(config(network)));
    Tls tls = network.tls();
    if (tls != null) {
      setup = setup.withSetup(SSLEngineProviderSetup.create(system -> tls.engines()));
    }
    try {
      return new Node(ActorSystem.create(Behaviors.empty(), SYSTEM_NAME, setup));
    } catch (RemoteTransportException e) {
      throw new BadInputException(
          ("cannot listen on " + network.listen())
              + ": the port is taken, or that is not this host's address; change --listen");
    }
  }

  // These come before system properties, so that JAVA_OPTS cannot weaken them by accident.
  static Config config(Network network) {
    Endpoint listen = network.listen();
    Map<String, Object> fixed =
        Map.of(
            "akka.remote.artery.transport", network.tls() == null ? "tcp" : "tls-tcp",
            "akka.remote.artery.canonical.hostname", listen.host(),
            "akka.remote.artery.canonical.port", listen.port(),
            "akka.remote.artery.bind.hostname", listen.host(),
            "akka.remote.artery.bind.port", "");
    return ConfigFactory.parseMap(fixed)
        .withFallback(ConfigFactory.parseResources(Node.class, "/doorprice/cluster/node.conf"))
        .withFallback(ConfigFactory.defaultReference(Node.class.getClassLoader()));
  }

  static Address address(Endpoint endpoint) {
    return new Address("akka", SYSTEM_NAME, endpoint.host(), endpoint.port());
  }

  static Endpoint endpoint(Address address) {
    return new Endpoint(address.getHost().orElseThrow(), address.getPort().orElseThrow());
  }

  /** Tells apart two lives of a node on the same port. */
  static String id(Member member) {
    return endpoint(member.address()) + "#" + member.uniqueAddress().longUid();
  }

  ActorSystem<Void> system() {
    return system;
  }

  Cluster cluster() {
    return cluster;
  }

  Endpoint endpoint() {
    return endpoint(system.address());
  }

  /** Keeps trying until the hub is there. The hub joins itself. */
  void join(Endpoint hub) {
    cluster.manager().tell(new JoinSeedNodes(List.of(address(hub))));
  }

  @Override
  public void close() {
    system.terminate();
    system
        .getWhenTerminated()
        .toCompletableFuture()
        .completeOnTimeout(Done.done(), 5, TimeUnit.SECONDS)
        .join();
  }
}
