package fcpad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.formats.Needs;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.ByteArrayInputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.Modifier;
import javassist.NotFoundException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program written against a release's public classes still compiles and links. */
class ReleasedApiIT {
  private static final List<String> API = List.of("fcpad.formats", "fcpad.devices", "fcpad.cli");
  private static final int NO_HISTORY = 1;

  @TempDir Path folder;
  private Path released;

  @BeforeEach
  void buildTheRelease() throws Exception {
    Needs.program("mvn");
    CommandRun build =
        new Shell(folder)
            .run(Needs.program("sh"), Shell.CHECKOUT.resolve("tools/build-release"), "0.1");
    Needs.need(build.status() != NO_HISTORY, build.err());
    assertThat(build.status()).as(build.err()).isZero();
    released = Path.of(build.out().strip(), "cli/target/fcpad.jar");
  }

  @Test
  void nothingReleasedIsBroken() {
    List<JApiClass> broken = brokenIn(Shell.built("fcpad.jar"));
    assertThat(broken).withFailMessage(() -> report(broken)).isEmpty();
  }

  @Test
  void aLostMethodWouldBeFound() throws Exception {
    Path damaged = Files.copy(Shell.built("fcpad.jar"), folder.resolve("damaged.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(damaged)) {
      Path file = jar.getPath("fcpad/devices/Frame.class");
      CtClass frame =
          new ClassPool(true).makeClass(new ByteArrayInputStream(Files.readAllBytes(file)));
      frame.removeMethod(frame.getDeclaredMethod("blank"));
      Files.write(file, frame.toBytecode());
    }
    assertThat(report(brokenIn(damaged)))
        .contains("fcpad.devices.Frame", "REMOVED METHOD", "blank()");
  }

  private List<JApiClass> brokenIn(Path jar) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    API.forEach(
        name -> options.getFilters().getIncludes().add(new JavadocLikePackageFilter(name, true)));
    List<JApiClass> types =
        new JarArchiveComparator(options)
            .compare(
                new JApiCmpArchive(released.toFile(), "0.1"),
                new JApiCmpArchive(jar.toFile(), Shell.VERSION));
    new OutputFilter(visibleChanges()).filter(types);
    types.removeIf(type -> type.getOldClass().filter(ReleasedApiIT::isReachable).isEmpty());
    types.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
    return types;
  }

  /** A type in an interface is marked public, even if no program can name the interface. */
  private static boolean isReachable(CtClass type) {
    try {
      CtClass outer = type.getDeclaringClass();
      return Modifier.isPublic(type.getModifiers()) && (outer == null || isReachable(outer));
    } catch (NotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private static String report(List<JApiClass> broken) {
    return new StdoutOutputGenerator(visibleChanges(), broken).generate();
  }

  private static Options visibleChanges() {
    Options options = Options.newDefault();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setOutputOnlyModifications(true);
    return options;
  }
}
