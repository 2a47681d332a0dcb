package doorprice;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps the arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("doorprice");

  @ParameterizedTest
  @CsvSource({
    "support, support",
    "market, market",
    "risk, support market",
    "blend, market risk",
    "equilibrium, support market risk blend",
    "policy, support market equilibrium",
    "scenario, support market risk",
    "journal, support",
    "game, support market risk blend equilibrium policy scenario journal",
    "actors, support market risk blend policy scenario journal game"
  })
  void aRoomUsesOnlyThese(String room, String others) {
    String allowed =
        "(?!doorprice\\.).*|doorprice\\.(" + room + "|" + others.replace(' ', '|') + ")\\..*";
    classes()
        .that()
        .resideInAPackage("doorprice." + room + "..")
        .should()
        .onlyDependOnClassesThat()
        .haveNameMatching(allowed)
        .check(PRODUCT);
  }

  @Test
  void noRoomsDependOnEachOther() {
    slices().matching("doorprice.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({"actors, akka", "blend, org.ojalgo", "web, io.javalin"})
  void onlyOneRoomUsesTheLibrary(String room, String library) {
    noClasses()
        .that()
        .resideOutsideOfPackage("doorprice." + room + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(PRODUCT);
  }

  @Test
  void theCheckerAndItsPartsUseNoSolver() {
    noClasses()
        .that()
        .haveNameMatching(
            "doorprice\\.equilibrium\\.(Certificate|CertificateChecker|Cut|Box|LevelTable|PriceProblem)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("doorprice\\..*(Lp|Search|Mixture|Candidates|Model)(\\$.*)?")
        .check(PRODUCT);
  }
}
