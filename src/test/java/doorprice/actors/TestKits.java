package doorprice.actors;

import akka.actor.testkit.typed.javadsl.ActorTestKit;
import org.slf4j.LoggerFactory;

/** Starts Akka's TestKit as {@link Simulator} starts its system: once SLF4J is ready. */
final class TestKits {
  private TestKits() {}

  static ActorTestKit create() {
    LoggerFactory.getILoggerFactory();
    return ActorTestKit.create();
  }
}
