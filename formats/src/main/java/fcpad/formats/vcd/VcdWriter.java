package fcpad.formats.vcd;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.formats.Header;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import fcpad.formats.grid.ChangeCursor;
import fcpad.formats.grid.SampleRates;
import fcpad.formats.grid.Timescale;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Writes VCD in sigrok's manner, with the sample rate in a comment. */
public final class VcdWriter {
  private static final long TOO_MANY_SAMPLES = 4_000_000_000L;

  private VcdWriter() {}

  private static long shift(Recording recording) {
    return Math.max(0, -recording.start());
  }

  public static List<String> notes(Recording recording) {
    List<String> notes = new ArrayList<>();
    if (shift(recording) != 0) {
      notes.add(
          "VCD has no negative times, so all are " + Time.seconds(shift(recording)) + " s later");
    }
    long unit = Timescale.of(recording, shift(recording));
    if ((recording.end() - recording.start()) / unit > TOO_MANY_SAMPLES) {
      notes.add("PulseView makes a sample of every " + Time.format(unit) + "; for it, write .sr");
    }
    if (recording.channels().stream().anyMatch(name -> !name(name).equals(name))) {
      notes.add("what VCD cannot hold in a channel's name is replaced by _");
    }
    return notes;
  }

  public static void write(Recording recording, OutputStream out) throws IOException {
    if (!recording.header().timed()) {
      throw new IOException("VCD needs times and the capture has none; give its rate with --rate");
    }
    long shift = shift(recording);
    long unit = Timescale.of(recording, shift);
    String[] codes = new String[recording.channels().size()];
    Writer vcd = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    boolean synthesised = recording.header().format().equals(Header.SYNTHESISED);
    vcd.write("$version fcpad" + (synthesised ? ", synthesised" : "") + " $end\n");
    if (recording.header().rate() > 0) {
      vcd.write("$comment\n  Acquisition with " + codes.length + "/" + codes.length);
      vcd.write(" channels at " + SampleRates.exactText(recording.header().rate()) + "\n$end\n");
    }
    vcd.write("$timescale " + Time.format(unit) + " $end\n$scope module capture $end\n");
    for (int channel = 0; channel < codes.length; channel++) {
      codes[channel] = code(channel);
      String name = name(recording.channels().get(channel));
      vcd.write("$var wire 1 " + codes[channel] + " " + name + " $end\n");
    }
    vcd.write("$upscope $end\n$enddefinitions $end\n");

    // A synthesised file imitates sigrok-cli's. GTKWave's vcd2fst needs a line for each change.
    char separator = synthesised ? ' ' : '\n';
    ChangeCursor changes = new ChangeCursor(recording);
    do {
      vcd.write("#" + Timescale.count(changes.time() + shift, unit));
      for (int channel = 0; channel < codes.length; channel++) {
        if (changes.moved(channel) || changes.time() == recording.start()) {
          vcd.write(separator);
          vcd.write(changes.high(channel) ? '1' : '0');
          vcd.write(codes[channel]);
        }
      }
      vcd.write('\n');
    } while (changes.step());
    // sigrok drops a change that no later time follows.
    long afterLast = Timescale.count(changes.time() + shift, unit) + 1;
    vcd.write("#" + Math.max(afterLast, Timescale.count(recording.end() + shift, unit)) + "\n");
    vcd.flush();
  }

  /** Printable characters other than $, which starts keywords. */
  private static String code(int channel) {
    int letter = '!' + channel % 93;
    String last = Character.toString(letter < '$' ? letter : letter + 1);
    return channel < 93 ? last : code(channel / 93 - 1) + last;
  }

  /** Readers take a second word, as in "Channel 0", for an index. sigrok skips longer names. */
  public static String name(String name) {
    String plain = name.replaceAll("[\\p{Cc}\\p{Cf}\\p{Z}&&[^ ]]|\\$(?=end)|(?<![^ ])\\$", "_");
    return plain.matches("[^ ]+ [^ ]+") ? plain : plain.isEmpty() ? "_" : plain.replace(' ', '_');
  }
}
