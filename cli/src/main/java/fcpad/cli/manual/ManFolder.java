package fcpad.cli.manual;

import fcpad.cli.command.RootCommand;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The build's tool for man/ and for what the packages hold beside the jar. */
final class ManFolder {
  private static final Pattern DATE = Pattern.compile("(?m)^\\.TH .* (\\d{4}-\\d\\d-\\d\\d) ");

  private ManFolder() {}

  /** {@code update MAN} rewrites the stale pages; {@code stage MAN OUT} fills OUT for packing. */
  public static void main(String[] args) throws IOException {
    if (args[0].equals("update")) {
      update(Path.of(args[1])).forEach(name -> System.out.println("updated " + name));
    } else {
      stage(Path.of(args[1]), Path.of(args[2]));
    }
  }

  static Set<String> update(Path man) throws IOException {
    Map<String, String> stale = stale(Files.createDirectories(man));
    for (Map.Entry<String, String> page : stale.entrySet()) {
      if (page.getValue().isEmpty()) {
        Files.delete(man.resolve(page.getKey()));
      } else {
        Files.writeString(man.resolve(page.getKey()), page.getValue());
      }
    }
    return stale.keySet();
  }

  static void stage(Path man, Path out) throws IOException {
    Set<String> stale = stale(man).keySet();
    if (!stale.isEmpty()) {
      throw new IOException("stale man pages " + stale + ": run tools/man and commit man/");
    }
    Path packed = Files.createDirectories(out.resolve("man1"));
    for (Path old : pages(packed)) {
      Files.delete(old);
    }
    for (Path page : pages(man)) {
      Path file = packed.resolve(page.getFileName() + ".gz");
      try (OutputStream gzip = new GZIPOutputStream(Files.newOutputStream(file))) {
        Files.copy(page, gzip);
      }
    }
    Files.writeString(out.resolve("fcpad"), ShellCompletion.bash());
    Files.writeString(out.resolve("_fcpad"), ShellCompletion.zsh());
  }

  /** What each stale page should hold, or nothing if its command is gone. */
  private static Map<String, String> stale(Path man) throws IOException {
    Map<String, String> stale = new TreeMap<>();
    pages(man).forEach(page -> stale.put(page.getFileName().toString(), ""));
    CommandLine line = RootCommand.commandLine();
    List<CommandLine> lines = new ArrayList<>(line.getSubcommands().values());
    lines.add(line);
    for (CommandLine each : lines) {
      CommandSpec command = each.getCommandSpec();
      String name = ManPage.name(command) + ".1";
      String held = stale.remove(name) == null ? "" : Files.readString(man.resolve(name));
      // A page bears the date of its last change.
      Matcher date = DATE.matcher(held);
      if (!date.find() || !held.equals(ManPage.of(command, LocalDate.parse(date.group(1))))) {
        stale.put(name, ManPage.of(command, LocalDate.now(ZoneOffset.UTC)));
      }
    }
    return stale;
  }

  private static List<Path> pages(Path folder) throws IOException {
    List<Path> pages = new ArrayList<>();
    try (DirectoryStream<Path> all = Files.newDirectoryStream(folder, "fcpad*.{1,1.gz}")) {
      all.forEach(pages::add);
    }
    return pages;
  }
}
