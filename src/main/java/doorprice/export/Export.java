package doorprice.export;

import doorprice.columns.GameRound;
import doorprice.columns.LedgerLine;
import doorprice.columns.RoundLimit;
import doorprice.columns.UsedFeatures;
import doorprice.history.GameOrigins;
import doorprice.history.GameSource;
import doorprice.history.RowSelection;
import doorprice.ledger.LineChoice;
import doorprice.replay.KeyState;
import doorprice.replay.LineState;
import doorprice.replay.RoundRange;
import doorprice.report.Answer;
import doorprice.report.Table;
import doorprice.report.Unit;
import doorprice.study.Origin;
import doorprice.support.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a run or a study as tidy tables, a round at a time. */
public final class Export {
  /** In the order in which they are listed. */
  public static final List<String> TABLES =
      List.of("games", "rounds", "prices", "offers", "ledger", "limits");

  private static final Table<ExportFolder.TableFile<?>> WRITTEN =
      Table.<ExportFolder.TableFile<?>>empty()
          .data("table", file -> file.table().name())
          .column("file", file -> file.table().file())
          .column("rows", Unit.WHOLE, ExportFolder.TableFile::rows);

  private final ExportFolder folder;
  private final UsedFeatures used;
  private final List<String> wanted;

  private Export(ExportFolder folder, UsedFeatures used, List<String> named) {
    this.folder = folder;
    this.used = used;
    // The table of rounds has the figures of a lone limit.
    wanted =
        named.isEmpty()
            ? TABLES.stream()
                .filter(
                    table -> used.hasSeveralLimits() || !table.equals(ExportTables.LIMITS.name()))
                .toList()
            : named;
  }

  public static void answer(
      GameSource source,
      RowSelection selection,
      @Nullable Path out,
      List<String> tables,
      Answer answer)
      throws InterruptedException {

    if (out == null) {
      throw new BadInputException("export needs a new folder for its tables, as in: --out tables");
    }
    for (String table : tables) {
      if (!TABLES.contains(table)) {
        throw new BadInputException(
            "--tables " + table + ": choose from " + String.join(", ", TABLES));
      }
    }
    var choice = new LineChoice(List.of(source), selection);
    if (choice.looksInsideGames()) {
      throw new BadInputException(
          "in an export, --where only picks a study's games, as in --where policy=ladder");
    }
    RoundRange range = selection.range();
    try (var folder = new ExportFolder(out)) {
      new Export(folder, new UsedFeatures(source.settings()), tables)
          .write(source, choice, range, selection.turn() != null || source.isOneRun(), answer);
      folder.commit();
      answer.say("Exported to " + out + ". " + ExportFolder.DICTIONARY + " explains every column.");
      answer.fact("out", out.toString());
      folder.tables().forEach(answer.table(WRITTEN));
    }
  }

  private void write(
      GameSource source,
      LineChoice choice,
      @Nullable RoundRange range,
      boolean wantsTurns,
      Answer answer)
      throws InterruptedException {
    Consumer<ExportTables.GameRow> games = open(ExportTables.games(used, source.varied()));
    Consumer<GameRound> rounds = open(ExportTables.ROUNDS);
    Consumer<ExportTables.PriceRow> prices = open(ExportTables.PRICES);
    Consumer<LedgerLine> offers = open(ExportTables.OFFERS);
    Consumer<LedgerLine> ledger = open(ExportTables.LEDGER);
    Consumer<RoundLimit> limits = open(ExportTables.LIMITS);
    boolean wantsOffers = wanted.contains(ExportTables.OFFERS.name());
    GameSource.Visitor visitor =
        round -> {
          rounds.accept(round);
          RoundLimit.of(round).forEach(limits);
          KeyState.of(round.scenario().market().catalog(), round.state(), line -> true)
              .forEach(key -> prices.accept(new ExportTables.PriceRow(round, key)));
          boolean inLedger =
              range != null
                  || (round.isDeal() && (wantsTurns || !round.game().place().takesTurn()));
          if (wantsOffers || inLedger) {
            for (LedgerLine line : LedgerLine.of(round.game(), round, round.scenario())) {
              LineState sale = line.sale();
              if (sale != null && (sale.offeredTons() > 0 || sale.withheldTons() > 0)) {
                offers.accept(line);
              }
              if (inLedger && !line.isStandIn()) {
                ledger.accept(line);
              }
            }
          }
        };
    boolean needsEveryRound =
        Stream.of(
                ExportTables.ROUNDS, ExportTables.PRICES, ExportTables.OFFERS, ExportTables.LIMITS)
            .anyMatch(table -> wanted.contains(table.name()));
    boolean needsRounds = needsEveryRound || wanted.contains(ExportTables.LEDGER.name());
    if (!needsRounds && range != null) {
      throw new BadInputException("--rounds does not apply to the table of games alone");
    }
    Map<Integer, Origin> origins =
        needsRounds || !source.isStudy()
            ? source.read(
                choice::accepts,
                range == null && needsEveryRound ? RoundRange.ALL : range,
                answer::warn,
                visitor)
            : Map.of();
    answer.fact("games_left_out", GameOrigins.gamesOf(origins, Origin.LEFT_OUT));
    source
        .games()
        .filter(choice::accepts)
        .forEach(game -> games.accept(new ExportTables.GameRow(game, origins.get(game.number()))));
  }

  private <T> Consumer<T> open(ExportTable<T> table) {
    return wanted.contains(table.name()) ? folder.add(table.withColumnsFor(used)) : row -> {};
  }
}
