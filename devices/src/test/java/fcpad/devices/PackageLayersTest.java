package fcpad.devices;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The arrows between the packages of this module run one way. */
class PackageLayersTest {
  private static final String ROOT = "fcpad.devices";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  /** A package may use those before it. Those that are not listed hold device models. */
  private static final List<String> LAYERS =
      List.of(
          "support",
          "connector",
          "wire",
          "model",
          "bus",
          "*",
          "modelfile",
          "catalog",
          "identify",
          "movie",
          "compare",
          "synth",
          "learn");

  private static final Set<Class<?>> ENTRY_POINTS =
      Set.of(
          Catalog.class,
          DeviceSet.class,
          Diff.class,
          Expectation.class,
          Export.class,
          Follower.class,
          Movie.class,
          Survey.class,
          Synth.class,
          Timing.class);

  private static int layer(JavaClass type) {
    String name = type.getPackageName().substring(ROOT.length() + 1).split("\\.", -1)[0];
    return LAYERS.indexOf(LAYERS.contains(name) ? name : "*");
  }

  private static boolean isInner(JavaClass type) {
    return type.getPackageName().startsWith(ROOT + ".");
  }

  private static Stream<Dependency> fromInnerPackages() {
    return CLASSES.stream()
        .filter(PackageLayersTest::isInner)
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream());
  }

  @Test
  void aPackageUsesOnlyTheLayersBelowIt() {
    assertThat(fromInnerPackages().filter(use -> isInner(use.getTargetClass())))
        .isNotEmpty()
        .allMatch(use -> layer(use.getTargetClass()) <= layer(use.getOriginClass()));
  }

  @Test
  void packagesOfOneLayerMakeNoCycle() {
    SlicesRuleDefinition.slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noInnerPackageUsesAnEntryPoint() {
    assertThat(fromInnerPackages())
        .noneMatch(use -> ENTRY_POINTS.stream().anyMatch(use.getTargetClass()::isEquivalentTo));
  }
}
