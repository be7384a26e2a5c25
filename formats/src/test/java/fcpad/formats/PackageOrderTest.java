package fcpad.formats;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The arrows between this module's packages run one way. */
class PackageOrderTest {
  private static final String ROOT = "fcpad.formats";

  /** A package may use only those of the layers before its own. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("io"),
          List.of("zip", "store", "grid", "table.row"),
          List.of("analog"),
          List.of("table", "vcd", "session", "saleae"),
          List.of("program"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Captures.class.getProtectionDomain().getCodeSource().getLocation());

  private static String[] packagesFrom(int layer) {
    return LAYERS.subList(layer, LAYERS.size()).stream()
        .flatMap(List::stream)
        .map(name -> ROOT + "." + name)
        .toArray(String[]::new);
  }

  @Test
  void everyPackageHasALayer() {
    classes()
        .should()
        .resideInAPackage(ROOT)
        .orShould()
        .resideInAnyPackage(packagesFrom(0))
        .check(CLASSES);
  }

  @Test
  void aPackageUsesOnlyEarlierLayers() {
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      for (String name : LAYERS.get(layer)) {
        String own = ROOT + "." + name;
        noClasses()
            .that()
            .resideInAPackage(own)
            .should()
            .dependOnClassesThat(
                resideInAnyPackage(packagesFrom(layer)).and(resideOutsideOfPackage(own)))
            .check(CLASSES);
      }
    }
  }

  @Test
  void subpackagesUseOnlyTheRootsVocabulary() {
    String vocabulary = "CaptureException|CsvText|Edges|Header|ReadOptions|Recording|Swing|Time";
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT)
        .should()
        .dependOnClassesThat()
        .haveNameMatching("fcpad\\.formats\\.(?!(" + vocabulary + ")$)[A-Z].*")
        .check(CLASSES);
  }
}
