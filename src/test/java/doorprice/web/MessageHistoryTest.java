package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.market.Catalog;
import doorprice.market.Line;
import doorprice.replay.RecordedRun;
import doorprice.replay.ReplyKind;
import doorprice.support.Json;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MessageHistoryTest {
  @TempDir static Path shared;
  private static Path run;
  private static RunView view;
  private static int rounds;

  @BeforeAll
  static void recordARunInAMarketThatPushesBack() {
    run =
        Fixtures.record(
            Fixtures.SMALL,
            shared.resolve("run"),
            "--policy",
            "explorer",
            "--set",
            "market.reply-delay-hours=10",
            "--set",
            "market.absent-chance=0.1",
            "--set",
            "market.hold-out-chance=0.4",
            "--set",
            "market.leave-chance=0.02");
    view = RunView.of(ServedRun.at(run));
    view.read(Duration.ofMinutes(1));
    rounds = Fixtures.summary(run).get("rounds").asInt();
  }

  private static List<ReplyView> all() {
    return IntStream.rangeClosed(1, rounds + 1)
        .boxed()
        .flatMap(round -> view.replies(round, false).stream())
        .toList();
  }

  @Test
  void aRoundsRepliesTurnTheOffersBeforeItIntoItsOwn() {
    Catalog catalog = RecordedRun.open(run).scenario().market().catalog();
    float[] offered = new float[catalog.lines().size()];
    for (int round = 1; round <= rounds; round++) {
      for (ReplyView reply : view.replies(round, false)) {
        for (ReplyView.Change change : reply.changes()) {
          int line = catalog.lines().indexOf(new Line(reply.supplier(), change.feedstock()));
          assertThat(change.before()).isEqualTo(offered[line]);
          offered[line] = change.now();
        }
      }
      assertThat(offered).isEqualTo(view.lines(round).offered());
    }
    assertThat(all())
        .extracting(ReplyView::kind)
        .contains(ReplyKind.ENTERS, ReplyKind.RETURNS, ReplyKind.ABSENT, ReplyKind.MISSES_DEADLINE);
  }

  @Test
  void lateRepliesKeepTheTimesOfTheLogAndGroupsCountEveryReply() {
    ProgressView progress = view.progress(0, rounds, null);
    List<JsonNode> logged = Fixtures.events(run, "late-reply");
    List<ReplyView> late =
        all().stream().filter(reply -> reply.kind() == ReplyKind.ARRIVES_LATE).toList();

    assertThat(late).isNotEmpty().hasSameSizeAs(logged);
    for (int at = 0; at < late.size(); at++) {
      double opened = progress.rounds().get(late.get(at).round() - 2).messages().closedHours();
      assertThat(opened + late.get(at).delay())
          .isCloseTo(logged.get(at).get("hours").asDouble(), within(1e-3));
    }
    for (RoundHistory.Digest round : progress.rounds()) {
      assertThat(round.messages().replies().stream().mapToInt(ReplyGroup::count).sum())
          .isEqualTo(view.replies(round.round(), false).size());
    }
  }

  @Test
  void aPersonWhoPlaysIsNotToldWhoHoldsBackOrWhy() {
    List<ReplyView> secret = ReplyView.keepingCostsSecret(all());

    assertThat(Json.line(all())).contains("holds", "holding-out");
    assertThat(Json.line(secret)).contains("enters").doesNotContain("holds", "holding-out");
    List<RoundHistory.Digest> digests = view.progress(0, rounds, null).rounds();
    assertThat(Json.line(digests)).contains("hold-out-ended");
    assertThat(Json.line(digests.stream().map(one -> one.keepingCostsSecret(true)).toList()))
        .doesNotContain("hold-out-ended");
  }
}
