package doorprice.cli;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import doorprice.equilibrium.Certificate;
import doorprice.equilibrium.CertificateChecker;
import doorprice.equilibrium.PriceSearch;
import doorprice.game.Rules;
import doorprice.journal.StrictJson;
import doorprice.report.PurchaseWords;
import doorprice.risk.Remedies;
import doorprice.risk.Rows;
import doorprice.scenario.Scenario;
import doorprice.support.BadInputException;
import doorprice.support.ExitStatus;
import doorprice.support.Keyword;
import doorprice.support.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = {
      "Check a certificate from solve against its scenario, with no LP solver.",
      "Give the same --set and --seed as to solve. A rejected certificate exits 1."
    },
    footer = {"  doorprice verify south-carolina proof.json"})
final class VerifyCommand implements Callable<Integer> {

  @Parameters(index = "1", paramLabel = "CERTIFICATE", description = "The file that solve wrote.")
  private Path file;

  @Mixin private ScenarioArgument source;
  @Mixin private CommandTerminal terminal;

  enum Status implements Keyword {
    CONFIRMED,
    REJECTED
  }

  /** {@code optimal} is whether the gap is closed too. */
  record Verdict(
      Status status,
      boolean optimal,
      double cost,
      double bound,
      @Nullable String flaw,
      @Nullable Double backupMmbtu,
      @Nullable Double cleanedPercentTons)
      implements Remedies.Use {}

  @Override
  public Integer call() {
    Scenario scenario = source.open();
    var rules = new Rules(scenario);
    Certificate claim = read();
    Rows rows = rules.newRows();
    String flaw =
        CertificateChecker.flaw(claim, scenario.market(), rows, rules.terms().purchase())
            .orElse(null);
    boolean optimal =
        flaw == null
            && claim.cost() - claim.bound() <= 2 * PriceSearch.GAP * Math.abs(claim.cost());
    Remedies.Use use =
        flaw == null
            ? rows.requirements().named(rows.remediesFor(claim.tons()))
            : new Remedies.Amounts(null, null);
    var verdict =
        new Verdict(
            flaw == null ? Status.CONFIRMED : Status.REJECTED,
            optimal,
            claim.cost(),
            claim.bound(),
            flaw,
            use.backupMmbtu(),
            use.cleanedPercentTons());
    terminal.result(
        verdict,
        () -> {
          sentence(verdict).lines().forEach(terminal::line);
          terminal.paragraph(
              PurchaseWords.includes("The cost", scenario.settings().remedies(), use));
        });
    return flaw == null ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private static String sentence(Verdict verdict) {
    if (verdict.flaw != null) {
      return "Rejected: "
          + verdict.flaw
          + ".\nA certificate holds only for the scenario, --set and --seed that solve was given.";
    }
    return Text.format(
        "Confirmed: these prices cost %s and none cost less than %s%s.",
        Text.dollars(verdict.cost),
        Text.dollars(verdict.bound),
        verdict.optimal
            ? ", so they are optimal to one part in a million"
            : ", which does not prove them optimal");
  }

  private Certificate read() {
    Certificate certificate;
    try {
      certificate = StrictJson.readerFor(Certificate.class).readValue(file.toFile());
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new BadInputException(
          file
              + ":"
              + (at == null ? 1 : at.getLineNr())
              + ": not a certificate: "
              + StrictJson.cause(e));
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot read it: " + e.getMessage());
    }
    if (certificate == null || certificate.format() != Certificate.FORMAT) {
      throw new BadInputException(
          file
              + ":1: not a certificate of format "
              + Certificate.FORMAT
              + ", the only one that this release reads");
    }
    return certificate;
  }
}
