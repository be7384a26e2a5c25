package fcpad.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import fcpad.devices.Survey;
import fcpad.formats.Recording;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Data moves one way: bytes, edges, frames, output. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrls(
              Stream.of(Recording.class, Survey.class, Main.class)
                  .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                  .toList());

  /** The packages of cli. Each may use only those before it. */
  private static final List<String> LAYERS =
      Stream.of(
              ".text",
              ".console",
              ".file",
              ".print",
              ".plot",
              ".page",
              ".option",
              ".command",
              ".manual",
              ".link.standin",
              ".link",
              "")
          .map(name -> "fcpad.cli" + name)
          .toList();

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
    forbid("fcpad.formats..", "fcpad.devices..", "fcpad.cli..", "picocli..");
  }

  @Test
  void devicesOpenNoFile() {
    forbid("fcpad.devices..", "fcpad.cli..", "picocli..", "java.nio.file..", "java.nio.channels..");
    noClasses()
        .that()
        .resideInAPackage("fcpad.devices..")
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
        .resideOutsideOfPackage("fcpad.cli..")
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

  @Test
  void theCommandLinesPackagesUseOnlyThoseBeforeThem() {
    assertThat(
            CLASSES.that(resideInAPackage("fcpad.cli..")).stream()
                .map(JavaClass::getPackageName)
                .distinct())
        .containsExactlyInAnyOrderElementsOf(LAYERS);
    for (int i = 1; i < LAYERS.size(); i++) {
      forbid(LAYERS.get(i - 1), LAYERS.subList(i, LAYERS.size()).toArray(new String[0]));
    }
  }

  @Test
  void onlyOptionsAndCommandsKnowPicocli() {
    LAYERS
        .subList(0, LAYERS.indexOf("fcpad.cli.option"))
        .forEach(layer -> forbid(layer, "picocli.."));
  }

  @Test
  void mainIsTheCommandLinesOnlyApi() {
    assertThat(CLASSES.getPackage("fcpad.cli").getClasses())
        .filteredOn(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
        .map(JavaClass::getSimpleName)
        .containsExactly("Main");
  }

  @Test
  void aNameIsUsedOnce() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.endsWith("-info")))
        .doesNotHaveDuplicates();
  }
}
