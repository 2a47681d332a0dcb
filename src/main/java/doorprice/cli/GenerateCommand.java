package doorprice.cli;

import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.scenario.synthetic.Generator;
import doorprice.support.OutputFolder;
import doorprice.support.Text;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a synthetic scenario. */
@Command(
    name = "generate",
    description = {
      "Make a synthetic scenario of any size.",
      "It has the paper's seven feedstocks, and a demand scaled to its supply that can always be"
          + " met. The same options give the same files."
    },
    footer = {
      "  doorprice generate --suppliers 46 --out small",
      "  doorprice generate --suppliers 3100 --seed 7 --out national"
    })
final class GenerateCommand implements Runnable {

  @Option(names = "--suppliers", required = true, paramLabel = "N", description = "How many.")
  private int suppliers;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Each seed gives a different market (default: 1).")
  private long seed = 1;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder.")
  private Path out;

  @Mixin private CommandTerminal terminal;

  /** What --json prints. */
  record Generated(String scenario, int suppliers, int feedstocks, int lines, double energyMmbtu) {}

  @Override
  public void run() {
    var generator = new Generator(suppliers, seed);
    try (OutputFolder folder = Scenarios.claim(out)) {
      generator.write(folder.path());
    }
    Scenario scenario = generator.scenario(out.toString());
    var generated =
        new Generated(
            out.toString(),
            suppliers,
            scenario.market().catalog().feedstocks().size(),
            scenario.market().curves().size(),
            scenario.settings().get(Setting.ENERGY_MMBTU));
    terminal.result(generated, () -> report(generated));
  }

  private void report(Generated generated) {
    terminal.line(
        Text.format(
            "Wrote a synthetic scenario to %s. Suppliers: %,d; lines: %,d;"
                + " demand: %,.0f MMBtu a year.",
            out, suppliers, generated.lines(), generated.energyMmbtu()));
    terminal.line(Commands.nextStep(generated.scenario(), suppliers));
  }
}
