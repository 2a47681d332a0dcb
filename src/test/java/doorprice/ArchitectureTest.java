package doorprice;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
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
    "market, support",
    "risk, support market",
    "lp, support",
    "purchase, support market risk lp",
    "central, market risk lp purchase",
    "equilibrium, support market risk lp purchase",
    "policy, support market risk equilibrium",
    "scenario, support market risk",
    "importing, support market risk scenario",
    "strategy, support market scenario",
    "older, support market risk scenario",
    "journal, support risk older",
    "game, support market risk lp purchase equilibrium policy scenario strategy journal",
    "comparison, support market risk lp purchase central equilibrium policy scenario strategy journal game",
    "actors, support market purchase policy scenario strategy journal game comparison",
    "campaign, support market policy scenario journal game comparison actors replay report",
    "cluster, support",
    "session, support market policy scenario strategy journal game comparison actors plugin campaign",
    "replay, support market risk scenario older journal",
    "check, support market risk scenario older journal replay report",
    "brief, support market risk lp purchase scenario journal game comparison replay report campaign",
    "columns, support market risk scenario journal comparison replay report",
    "history, support market scenario journal replay report columns study plugin campaign",
    "ledger, support market scenario replay report columns study history",
    "export, support market risk scenario journal replay report columns study history ledger",
    "logs, support market risk scenario journal replay report columns study history check ledger export campaign"
  })
  void aPackageUsesOnlyThese(String name, String others) {
    String allowed =
        "(?!doorprice\\.).*|doorprice\\.(" + name + "|" + others.replace(' ', '|') + ")\\..*";
    classes()
        .that()
        .resideInAPackage("doorprice." + name + "..")
        .should()
        .onlyDependOnClassesThat()
        .haveNameMatching(allowed)
        .check(PRODUCT);
  }

  @Test
  void noPackagesDependOnEachOther() {
    slices().matching("doorprice.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({"actors cluster, akka", "lp central, org.ojalgo", "web, io.javalin", "cli, picocli"})
  void onlyThesePackagesUseTheLibrary(String name, String library) {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            Stream.of(name.split(" ")).map(one -> "doorprice." + one + "..").toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(PRODUCT);
  }

  @Test
  void noTwoTopLevelTypesShareAName() {
    assertThat(
            topLevel(new ClassFileImporter().importPackages("doorprice"))
                .map(JavaClass::getSimpleName))
        .doesNotHaveDuplicates();
  }

  @Test
  void aTypeIsPublicOnlyIfItIsReleasedOrAnotherPackageNeedsIt() throws IOException {
    String released = Files.readString(Path.of("src/test/resources/released/349e730/api.txt"));
    // Three are found by name, the compiler copies the constants of two, and the build reads one.
    Set<String> usedUnseen =
        Set.of("Main", "CommandLogging", "StopSignal", "Limits", "ExitStatus", "Added");
    var needed = new HashSet<String>();
    for (JavaClass type : PRODUCT) {
      Stream.concat(
              type.getDirectDependenciesFromSelf().stream().map(Dependency::getTargetClass),
              type.getMethodCallsFromSelf().stream()
                  .map(call -> call.getTarget().getRawReturnType()))
          .filter(used -> !used.getPackageName().equals(type.getPackageName()))
          .forEach(used -> needed.add(used.getName().replaceFirst("\\$.*", "")));
    }

    assertThat(topLevel(PRODUCT).filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC)))
        .allMatch(
            type ->
                needed.contains(type.getName())
                    || released.contains(type.getName() + " ")
                    || released.contains(type.getName() + "<")
                    || usedUnseen.contains(type.getSimpleName()));
  }

  private static Stream<JavaClass> topLevel(JavaClasses types) {
    return types.stream()
        .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
  }

  @Test
  void theCheckerAndItsPartsUseNoSolver() {
    noClasses()
        .that()
        .haveNameMatching(
            "doorprice\\.equilibrium\\.(Certificate|CertificateChecker|Cut|Box|LevelTable|PriceProblem)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("doorprice\\..*(Lp|Solver|Search|Generation|Candidates|Model)(\\$.*)?")
        .check(PRODUCT);
  }
}
