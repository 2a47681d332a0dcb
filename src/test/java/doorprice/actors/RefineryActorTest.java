package doorprice.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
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
import doorprice.strategy.Award;
import doorprice.strategy.Posting;
import doorprice.strategy.Reply;
import doorprice.strategy.Withholding;
import java.time.Duration;
import java.util.Arrays;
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

  private final ActorTestKit kit = TestKits.create();
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private final List<TestProbe<SupplierActor.Message>> suppliers =
      Stream.generate(() -> kit.<SupplierActor.Message>createTestProbe()).limit(3).toList();
  private final TestProbe<RecorderActor.Message> recorder = kit.createTestProbe();
  private final TestProbe<NegotiationResult> coordinator = kit.createTestProbe();

  private List<Award> awards;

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
    SupplierActor.Post post = suppliers.get(supplier).expectMessageClass(SupplierActor.Post.class);
    post.replyTo()
        .tell(
            new RefineryActor.Replied(
                supplier, new Reply(tons, new Withholding[tons.length], delayHours)));
    return post.posting();
  }

  private RecorderActor.AppendRound recordedRound() {
    recorder.expectMessageClass(RecorderActor.Append.class);
    awards =
        suppliers.stream()
            .map(one -> one.expectMessageClass(SupplierActor.Awarded.class).award())
            .toList();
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
    assertThat(awards.stream().flatMapToDouble(award -> Arrays.stream(award.tons())).sum())
        .isCloseTo(first.tons(), within(1e-9));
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
  void itAloneFindsAReplyLateWhichThenArrivesInALaterRound() {
    ActorRef<RefineryActor.Message> refinery = start(Observer.NONE);

    reply(0, 24, 400);
    reply(1, 24.5, 300, 400);
    reply(2, 0, 600);

    RoundOffers offers = recordedRound().offers();
    assertThat(offers.tons()).containsExactly(400, 0, 0, 600);
    assertThat(offers.reasons()).containsExactly(null, Withholding.LATE, Withholding.LATE, null);
    assertThat(offers.hours()).isEqualTo(24);
    assertThat(awards).map(Award::missed).containsExactly(false, true, false);
    assertThat(awards.get(1).tons()).containsOnly(0);
    refinery.tell(new RefineryActor.Recorded());

    assertThat(reply(0, 1, 400).hours()).isEqualTo(24);
    reply(1, 0.25, 0, 0);
    reply(2, 30, 600);
    assertThat(recordedRound().offers().received())
        .map(one -> tuple(one.hours(), one.arrival().round(), one.arrival().supplier()))
        .containsExactly(tuple(24.25, 2, 1), tuple(24.5, 1, 1), tuple(25.0, 2, 0));
    refinery.tell(new RefineryActor.Recorded());

    NegotiationResult result = coordinator.receiveMessage();
    assertThat(result.hours()).isEqualTo(48);
    assertThat(result.lateReplies())
        .containsExactly(new Event.LateReply(2, "supplier:C", 54, 2, 600));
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
    assertThat(reply(0, 0, 0).round()).isEqualTo(1);
  }
}
