package fcpad.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Model.OptionSpec;

/** Whatever the quick parser takes, picocli takes too, and reads the same. */
class QuickParserTest {
  private static final List<String> VALUES =
      List.of(
          "a.sr",
          "-",
          "",
          "3",
          "007",
          "0x10",
          "+4",
          "-1",
          "5ms",
          "8MHz",
          "jsonl",
          "JSONL",
          "fm2",
          "true",
          "latch=D2,clock=1",
          "a b",
          "\"q\"",
          "@file",
          "${user.home}",
          "decode",
          "--",
          "-qq",
          "--cha",
          "-oa.svg",
          "-o=a.svg");

  @ParameterizedTest
  @ValueSource(strings = {"decode", "identify", "diff", "timing", "info", "plot", "devices"})
  void itAgreesWithPicocli(String name) {
    List<OptionSpec> options =
        RootCommand.commandLine(List.of(name))
            .getSubcommands()
            .get(name)
            .getCommandSpec()
            .options();
    Random random = new Random(name.hashCode());
    int taken = 0;
    for (int i = 0; i < 600; i++) {
      List<String> words = new ArrayList<>(List.of(name));
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        String[] names = options.get(random.nextInt(options.size())).names();
        String option = names[random.nextInt(names.length)];
        String value = VALUES.get(random.nextInt(VALUES.size()));
        words.addAll(
            switch (random.nextInt(5)) {
              case 0 -> List.of(option);
              case 1 -> List.of(option, value);
              case 2 -> List.of(option + "=" + value);
              default -> List.of(value);
            });
      }
      Subcommand quick = RootCommand.create(name);
      if (QuickParser.parses(quick, words)) {
        taken++;
        Object parsed =
            RootCommand.commandLine(List.of(name))
                .parseArgs(words.toArray(new String[0]))
                .subcommand()
                .commandSpec()
                .userObject();
        assertThat(quick).as("%s", words).usingRecursiveComparison().isEqualTo(parsed);
      }
    }
    assertThat(taken).isGreaterThan(30);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "decode a.sr",
        "decode a.sr b.sr --format jsonl --changes -q --from=1ms --map data=2 --map clock=1",
        "diff - --expect a.fm2 --strict --rate 8MHz",
        "plot a.sr --frame 3 --width 90 -o a.svg"
      })
  void itTakesTheUsualLines(String line) {
    List<String> words = List.of(line.split(" ", -1));
    assertThat(QuickParser.parses(RootCommand.create(words.get(0)), words)).isTrue();
  }
}
