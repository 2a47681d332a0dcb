package doorprice.scenario;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import doorprice.support.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A small valid scenario in a folder, for a test to edit. */
record Sandbox(Path folder) {
  static final List<String> TABLES =
      List.of("feedstocks.csv", "suppliers.csv", "supply.csv", "samples.csv");

  static Sandbox in(Path folder) {
    return new Sandbox(folder)
        .put(
            "scenario.conf",
            """
            format = 1
            note = "Doña Ana"
            refinery {
              energy-mmbtu = 30000
              ash-limit-percent = 1.25
            }
            """)
        .put(
            "feedstocks.csv",
            """
            feedstock,ash_min,ash_mode,ash_max,heat_min,heat_max,efficiency,processing_cost,\
            storage_cost,haul_fixed,haul_per_mile
            pine,0.1,0.75,1.13,14.51,15.656,0.75,12.85,3.23,20.53,0.046
            bark,0.8,1.0,1.5,15.232,17.202,0.75,23.97,3.23,20.69,0.046
            """)
        .put(
            "suppliers.csv",
            """
            supplier,name,lat,lon
            35013,Doña Ana,32.3527,-106.8328
            04003,Cochise,31.8796,-109.7511
            """)
        .put(
            "supply.csv",
            """
            supplier,feedstock,price,tons
            35013,pine,50,3413
            04003,bark,20,850
            35013,pine,62.5,10886.5
            04003,pine,55,1200
            """)
        .put(
            "samples.csv",
            """
            sample,supplier,feedstock,ash,heat
            2,35013,pine,0.564,15.298
            2,04003,bark,1.288,15.843
            2,04003,pine,0.838,15.298
            10,35013,pine,0.7,14.9
            10,04003,bark,1.1,16.2
            10,04003,pine,0.4,14.9
            """);
  }

  Sandbox put(String file, String text) {
    return put(file, text, StandardCharsets.UTF_8);
  }

  Sandbox put(String file, String text, Charset charset) {
    try {
      Files.createDirectories(folder);
      Files.write(folder.resolve(file), text.getBytes(charset));
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String text(String file) {
    try {
      return Files.readString(folder.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Sandbox edit(String file, UnaryOperator<String> change) {
    return put(file, change.apply(text(file)));
  }

  Sandbox replace(String file, String old, String with) {
    if (!text(file).contains(old)) {
      throw new AssertionError(file + " has no " + old);
    }
    return edit(file, text -> text.replace(old, with));
  }

  Scenario read() {
    return Scenarios.read(folder, Map.of());
  }

  /** The faults, without the folder in front of each. */
  List<String> faults() {
    BadInputException thrown = catchThrowableOfType(BadInputException.class, this::read);
    if (thrown == null) {
      throw new AssertionError("the scenario was accepted");
    }
    String prefix = folder + folder.getFileSystem().getSeparator();
    return thrown.faults().stream().map(fault -> fault.replace(prefix, "")).toList();
  }
}
