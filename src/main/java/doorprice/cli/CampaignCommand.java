package doorprice.cli;

import doorprice.actors.GameRequest;
import doorprice.actors.Simulator;
import doorprice.campaign.BuyersPlayers;
import doorprice.campaign.Campaign;
import doorprice.campaign.CampaignReport;
import doorprice.campaign.StoredCampaign;
import doorprice.comparison.PlayedRun;
import doorprice.comparison.Yardsticks;
import doorprice.game.Observer;
import doorprice.report.ProgressBar;
import doorprice.scenario.Seasons;
import doorprice.support.Cleanup;
import doorprice.support.ExitStatus;
import doorprice.support.OutputFolder;
import doorprice.support.TaskPool;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = CampaignCommand.NAME,
    description = {
      "Negotiate through years of good and bad harvests, or in turns against rival buyers.",
      "It plays seasons.count seasons, or else all those of yields.csv, and needs a backup price."
    },
    footer = {
      "  doorprice campaign south-carolina-forest --policy explorer \\",
      "      --set refinery.backup-price=12 --set seasons.count=20",
      "  doorprice campaign south-carolina-rivals --policy explorer \\",
      "      --policy eastover=ladder",
      "  doorprice campaign my-market --out logs/years --json"
    })
final class CampaignCommand implements Callable<Integer> {
  static final String NAME = "campaign";

  @Mixin private PlayerOptions players;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "A new or empty folder for the report and each negotiation's run. Default: a new one under logs/.")
  private @Nullable Path out;

  @Mixin private ScenarioArgument source;
  @Mixin private CommandTerminal terminal;

  @Override
  public Integer call() throws InterruptedException {
    CompletableFuture<Simulator> starting = BackgroundStart.simulator();
    try (var alsoOnInterrupt = new Cleanup(() -> starting.join().close())) {
      BuyersPlayers buyers = players.load(source, terminal);
      GameRequest request = buyers.refinery();
      var seasons = new Seasons(request.scenario());
      seasons.warnings().forEach(terminal::warn);
      var progress = new ProgressBar(terminal, "seasons");
      try (OutputFolder folder = StoredCampaign.claim(out, Path.of("logs"), request.scenario());
          var campaign = new Campaign(seasons, folder.path());
          var pool = new TaskPool(1)) {
        TaskPool.Pending<Optional<Yardsticks>> yardsticks =
            pool.start(() -> Yardsticks.unlessRivalsReact(seasons));
        progress.show(0, seasons.count());
        List<PlayedRun> played =
            campaign.play(
                starting.join(),
                buyers,
                Observer.NONE,
                done -> progress.show(done, seasons.count()));
        CampaignReport.of(seasons, played, yardsticks.get()).publish(folder.path(), terminal);
      }
    }
    return ExitStatus.DONE;
  }
}
