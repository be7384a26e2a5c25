package fcpad.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import org.junit.jupiter.api.Test;

/** Data moves one way: bytes, edges, frames, output. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(
              location -> !location.contains("-tests.jar") && !location.contains("test-classes"))
          .importPackages("fcpad");

  private static void forbid(String from, String... packages) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(CLASSES);
  }

  @Test
  void formatsKnowNothingOfControllers() {
    forbid("fcpad.formats", "fcpad.devices", "fcpad.cli", "picocli..");
  }

  @Test
  void devicesOpenNoFile() {
    forbid("fcpad.devices", "fcpad.cli", "picocli..", "java.nio.file..", "java.nio.channels..");
    noClasses()
        .that()
        .resideInAPackage("fcpad.devices")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.io\\.(RandomAccess)?File.*|fcpad\\.formats\\.(Captures|Source|Sigrok)")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandLinePrints() {
    noClasses()
        .that()
        .resideOutsideOfPackage("fcpad.cli")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(CLASSES);
  }

  @Test
  void onlyEntryPointsExit() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(Main|Rehearsal)")
        .should()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }
}
