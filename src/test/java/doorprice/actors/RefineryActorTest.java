package doorprice.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import akka.actor.testkit.typed.javadsl.ActorTestKit;
import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import doorprice.game.NegotiationResult;
import doorprice.game.Observer;
import doorprice.game.PlayedRound;
import doorprice.game.RoundOffers;
import doorprice.game.Rules;
import doorprice.journal.Event;
import doorprice.policy.BlindPolicy;
import doorprice.policy.Move;
import doorprice.scenario.Scenarios;
import doorprice.strategy.Posting;
import doorprice.strategy.Reply;
import doorprice.strategy.Withholding;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The messages of a round, with probes in place of tiny's three suppliers and the recorder. */
class RefineryActorTest {
  private static final Rules RULES = new Rules(Scenarios.readBundled("tiny"));
  private static final BlindPolicy TWICE =
      talks ->
          talks.round() <= 2 ? Move.post(Map.of("pine", 70.0, "residue", 45.0)) : Move.stop("done");

  private final ActorTestKit kit = ActorTestKit.create();
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private final List<TestProbe<SupplierActor.Post>> suppliers =
      Stream.generate(() -> kit.<SupplierActor.Post>createTestProbe()).limit(3).toList();
  private final TestProbe<RecorderActor.Message> recorder = kit.createTestProbe();
  private final TestProbe<NegotiationResult> coordinator = kit.createTestProbe();

  @AfterEach
  void stop() {
    pool.shutdownNow();
    kit.shutdownTestKit();
  }

  private ActorRef<RefineryActor.Message> start(Observer observer) {
    var game = new GameContext(RULES, observer, pool, GameContext.Deadlines.of(RULES));
    var contacts =
        new RefineryActor.Contacts(
            suppliers.stream().map(TestProbe::ref).toList(), recorder.ref(), coordinator.ref());
    return kit.spawn(RefineryActor.create(game, RULES.terms(), TWICE, contacts));
  }

  private Posting reply(int supplier, double delayHours, double... tons) {
    SupplierActor.Post post = suppliers.get(supplier).receiveMessage();
    post.replyTo()
        .tell(
            new RefineryActor.Replied(
                supplier, new Reply(tons, new Withholding[tons.length], delayHours)));
    return post.posting();
  }

  private RecorderActor.AppendRound recordedRound() {
    recorder.expectMessageClass(RecorderActor.Append.class);
    return recorder.expectMessageClass(RecorderActor.AppendRound.class);
  }

  @Test
  void itPostsBuysOnRepliesInAnyOrderAndWaitsForTheRecorder() {
    ActorRef<RefineryActor.Message> refinery = start(Observer.NONE);

    assertThat(reply(2, 1, 600).doorPrices()).containsExactly(45);
    assertThat(reply(1, 5, 300, 400).doorPrices()).containsExactly(70, 45);
    reply(0, 2, 400);

    Event.Purchase first = recordedRound().purchase();
    assertThat(first.cost()).isCloseTo(67_500, within(1e-6));
    assertThat(first.hours()).isEqualTo(5);
    suppliers.get(0).expectNoMessage();

    refinery.tell(new RefineryActor.Recorded());
    List.of(reply(0, 0, 0), reply(1, 0, 0, 0), reply(2, 0, 0))
        .forEach(posting -> assertThat(posting.round()).isEqualTo(2));
    assertThat(recordedRound().purchase().feasible()).isFalse();
    refinery.tell(new RefineryActor.Recorded());
    assertThat(coordinator.receiveMessage().deal()).map(PlayedRound::round).contains(1);
    coordinator.expectTerminated(refinery);
  }

  @Test
  void itAloneFindsAReplyLateAndTellsTheSupplier() {
    ActorRef<RefineryActor.Message> refinery = start(Observer.NONE);

    reply(0, 24, 400);
    reply(1, 24.5, 300, 400);
    reply(2, 0, 600);

    RoundOffers offers = recordedRound().offers();
    assertThat(offers.tons()).containsExactly(400, 0, 0, 600);
    assertThat(offers.reasons()).containsExactly(null, Withholding.LATE, Withholding.LATE, null);
    assertThat(offers.hours()).isEqualTo(24);
    refinery.tell(new RefineryActor.Recorded());
    assertThat(List.of(reply(0, 0, 0), reply(1, 0, 0, 0)))
        .map(Posting::lastReplyWasLate)
        .containsExactly(false, true);
  }

  @Test
  void itPostsNothingUntilTheObserverIsReady() {
    var ready = new CompletableFuture<Void>();
    start(
        new Observer() {
          @Override
          public CompletionStage<?> beforeRound(int round) {
            return ready;
          }
        });

    recorder.expectNoMessage(Duration.ofMillis(300));
    ready.complete(null);
    assertThat(suppliers.get(0).receiveMessage().posting().round()).isEqualTo(1);
  }
}
