package fcpad.cli.plot;

import fcpad.cli.print.FindingGroups;
import fcpad.cli.text.Columns;
import fcpad.cli.text.Printable;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.List;
import java.util.stream.Stream;

/**
 * A stretch of a capture with all that is known of it, ready to be drawn as text or as SVG.
 *
 * @param captions what is shown, a line each
 */
public record Diagram(
    Recording recording, List<String> captions, TimeAxis axis, List<Lane> lanes, List<Note> notes) {

  /** In columns. */
  private static final double NARROW = 2.5;

  /** What a lane's labels tell of. */
  enum Carries {
    /** A label for each bit: all are shown, or none. */
    BITS,
    /** No line, but the bytes of the line above: all are shown, or none. */
    BYTES,
    /** One switch, labelled while it is closed and where there is room. */
    SWITCH,
    /** No line, but a port's frames, and the findings that concern no one line. */
    FRAMES
  }

  /**
   * One line of a port, or one channel.
   *
   * @param name the channel's own, where the title is its role
   */
  record Lane(
      String title,
      String name,
      int channel,
      boolean inverted,
      Carries carries,
      List<Label> labels,
      List<Expected> expected,
      List<Mark> marks) {

    boolean hasTrace() {
      return carries != Carries.FRAMES && carries != Carries.BYTES;
    }

    /** Whether the diagram is stretched until all its labels have room. */
    boolean needsRoom() {
      return carries == Carries.BITS || carries == Carries.BYTES;
    }
  }

  /**
   * What a stretch of a line means.
   *
   * @param taken when the level was read, or {@link Edges#NONE}
   * @param active a pressed button, or a 1 in a value
   */
  record Label(long from, long to, long taken, String text, boolean active) {}

  /** The level that the model wants, where the capture has the other. */
  record Expected(long from, long to, boolean high) {}

  /** The place of a finding, which the note of the same number explains. */
  record Mark(long time, int number, boolean error) {}

  record Note(int number, boolean error, String heading, String contrast, String cause) {
    static List<Note> of(FindingGroups findings, Recording recording) {
      return findings.groups().stream()
          .map(
              group ->
                  new Note(
                      group.number,
                      group.error(),
                      group.heading(recording),
                      group.first.contrast(),
                      group.first.detail().cause()))
          .toList();
    }
  }

  /**
   * A line, cut into columns.
   *
   * @param high the level as each column begins
   * @param edges how many each has
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Wave(boolean[] high, int[] edges) {}

  /** One for each lane. */
  List<Wave> waves(int columns) {
    return lanes.stream().map(lane -> wave(lane, columns)).toList();
  }

  private Wave wave(Lane lane, int columns) {
    boolean[] high = new boolean[columns + 1];
    int[] edges = new int[columns];
    if (!lane.hasTrace()) {
      return new Wave(high, edges);
    }
    Edges line = recording.from(axis.from()).edges(lane.channel());
    high[0] = line.high() ^ lane.inverted();
    double opened = -NARROW;
    for (int column = 0; line.next() <= axis.to(); line.step()) {
      double at = axis.at(line.next()) * columns;
      // Like pulses get like widths, however they fall across the columns.
      boolean closes = at - opened < NARROW;
      int wanted = closes ? (int) opened + (int) Math.round(at - opened) : (int) at;
      column = Math.min(columns - 1, Math.max(column, wanted));
      edges[column]++;
      opened = closes ? -NARROW : at;
    }
    for (int column = 0; column < columns; column++) {
      high[column + 1] = high[column] ^ (edges[column] % 2 == 1);
    }
    return new Wave(high, edges);
  }

  boolean level(Lane lane, long time) {
    return recording.from(time).edges(lane.channel()).high() ^ lane.inverted();
  }

  /** In columns. */
  int widestTitle() {
    return lanes.stream()
        .flatMap(lane -> Stream.of(lane.title(), lane.name()))
        .mapToInt(text -> Columns.width(Printable.of(text)))
        .max()
        .orElse(0);
  }

  boolean departs() {
    return lanes.stream().anyMatch(lane -> !lane.expected().isEmpty());
  }
}
