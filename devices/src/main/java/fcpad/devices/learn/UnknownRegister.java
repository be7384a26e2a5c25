package fcpad.devices.learn;

import static fcpad.formats.Time.US;
import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.Host;
import fcpad.devices.bus.RowScans;
import fcpad.devices.bus.shift.ShiftRegister;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.bus.shift.poll.PollSegmenter;
import fcpad.devices.bus.shift.poll.Slips;
import fcpad.devices.model.Hosts;
import fcpad.devices.model.Slot;
import fcpad.devices.modelfile.ModelSlots;
import fcpad.devices.modelfile.ModelTable;
import fcpad.devices.modelfile.ShiftTable;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** An unknown device that a strobe loads and a clock shifts out. */
final class UnknownRegister implements UnknownDevice {
  /**
   * A row, or a length of poll, is usual if it comes at least once for every so many of the
   * commonest.
   */
  private static final int SELDOM = 4;

  private final Channels channels;
  private final Port port;

  /** How many bits the host reads in each row that it scans, in the order of a scan. */
  private final Map<Integer, Integer> lengths = new LinkedHashMap<>();

  private final List<Integer> rows;
  private final Transcript transcript;
  private final boolean showsTail;
  private final String host;

  UnknownRegister(Channels channels, Port port) {
    this.channels = channels;
    this.port = port;
    Map<Integer, Map<Integer, Long>> counts = new TreeMap<>();
    Quantiles periods = new Quantiles();
    long resting = 0;
    Feed<Poll> polls = polls();
    for (Poll poll = polls.next(); poll != null; poll = polls.next()) {
      counts.computeIfAbsent(poll.row(), row -> new TreeMap<>()).merge(poll.bits(), 1L, Long::sum);
      periods.add(poll.period());
      resting += poll.showsRest() ? 1 : 0;
    }
    showsTail = 2 * resting > periods.count();
    host = nearestHost(periods.median());
    Map<Integer, Long> byRow = new TreeMap<>();
    counts.forEach((row, each) -> byRow.put(row, Collections.max(each.values())));
    for (int row : inScanOrder(usual(byRow))) {
      lengths.put(row, Collections.max(usual(requireNonNull(counts.get(row)))));
    }
    rows = List.copyOf(lengths.keySet());
    transcript = new Transcript(places());
    transcribe();
  }

  private Feed<Poll> polls() {
    return new PollSegmenter(port, channels.recording());
  }

  private RowScans<Poll> scans(List<Integer> wanted) {
    return new RowScans<>(polls(), Poll::row, poll -> poll.rise, wanted);
  }

  private static List<Integer> usual(Map<Integer, Long> counts) {
    long most = Collections.max(counts.values());
    return counts.entrySet().stream()
        .filter(each -> SELDOM * each.getValue() >= most)
        .map(Map.Entry::getKey)
        .toList();
  }

  private List<Integer> inScanOrder(List<Integer> usual) {
    RowScans<Poll> scans = scans(usual);
    for (List<Poll> scan = scans.next(); scan != null; scan = scans.next()) {
      if (scans.full(scan)) {
        return scan.stream().map(Poll::row).filter(usual::contains).distinct().toList();
      }
    }
    return usual;
  }

  /** Only the SNES's auto-read is told apart; the other consoles' loops are up to the game. */
  private static String nearestHost(long period) {
    Host snes = Hosts.named("snes");
    return Math.abs(period - snes.period()) < US / 2 ? snes.id() : "nes";
  }

  /** The clocks of the longest row. */
  int length() {
    return Collections.max(lengths.values());
  }

  private int length(int page) {
    return requireNonNull(lengths.get(rows.get(page)));
  }

  private List<Place> places() {
    List<Place> places = new ArrayList<>();
    for (Role line : port.serialLines()) {
      for (int page = 0; page < rows.size(); page++) {
        for (int bit = 0; bit < length(page) + (showsTail ? 1 : 0); bit++) {
          places.add(new Place(page, line, bit, bit == length(page)));
        }
      }
    }
    return places;
  }

  private void transcribe() {
    Feed<Poll> polls = polls();
    Feed<List<Poll>> scans =
        rows.size() > 1
            ? scans(rows)
            : () -> {
              Poll poll = polls.next();
              return poll == null ? null : List.of(poll);
            };
    for (List<Poll> scan = scans.next(); scan != null; scan = scans.next()) {
      Map<Integer, Poll> byPage = new HashMap<>();
      scan.stream()
          .filter(this::isSound)
          .forEach(poll -> byPage.put(rows.indexOf(poll.row()), poll));
      if (byPage.size() < rows.size()) {
        transcript.spoil();
        continue;
      }
      BitSet high = new BitSet();
      for (int index = 0; index < transcript.places().size(); index++) {
        Place place = transcript.places().get(index);
        high.set(
            index, requireNonNull(byPage.get(place.page())).sent(place.line()).high(place.bit()));
      }
      transcript.add(high);
    }
    transcript.clean();
  }

  private boolean isSound(Poll poll) {
    return poll.bits() == lengths.getOrDefault(poll.row(), -1)
        && poll.trusted()
        && poll.doubleClock() == null
        && (poll.showsRest() || !showsTail)
        && !(port.clocking().obeysGlitches() && !Slips.glitchedBits(poll).isEmpty());
  }

  @Override
  public Port port() {
    return port;
  }

  /** Whether the host scans rows to which the device gives the same reply. */
  boolean ignoresRows() {
    PageLikeness likeness = new PageLikeness(transcript);
    return hasRows()
        && IntStream.range(1, rows.size()).allMatch(page -> likeness.areAlike(0, page));
  }

  private boolean hasRows() {
    return rows.size() > 1;
  }

  @Override
  public Transcript transcript() {
    return transcript;
  }

  @Override
  public String host() {
    return host;
  }

  @Override
  public String shape() {
    return "a shift register, read for "
        + Phrases.count(length(), "clock")
        + (port.serialLines().size() > 1 ? " on " + port.serialLines().size() + " lines" : "")
        + (hasRows() ? " in each of " + rows.size() + " rows" : "");
  }

  @Override
  public List<List<Integer>> strips() {
    return List.of(IntStream.range(0, transcript.places().size()).boxed().toList());
  }

  @Override
  public long shortestPulse() {
    return Hosts.named(host).low();
  }

  @Override
  public boolean joins(Place last, Place next) {
    return next.bit() == last.bit() + 1 && !next.tail();
  }

  @Override
  public String describe(Place first, Place last) {
    String bits =
        first.equals(last) ? "bit " + first.bit() : "bits " + first.bit() + "-" + last.bit();
    return first.line().label()
        + (hasRows() ? " " + describe(first.page()) : "")
        + " "
        + (first.tail() ? "tail" : bits);
  }

  @Override
  public String describe(int page) {
    return "row " + rows.get(page);
  }

  @Override
  public List<String> doubts(Worksheet sheet) {
    List<String> doubts =
        new ArrayList<>(UnknownDevice.lineOrder(channels, port, port.serialLines()));
    if (hasRows()) {
      doubts.addAll(UnknownDevice.lineOrder(channels, port, List.of(Role.OUT1, Role.OUT2)));
    }
    if (!showsTail) {
      doubts.add(
          "The host never leaves the line at rest after the last bit, so the tail is unknown."
              + " Capture a host that gives one more clock.");
    }
    List<Slot> slots = sheet.slots();
    boolean endsInTail =
        showsTail
            && IntStream.range(1, slots.size())
                .filter(place -> sheet.place(place).tail())
                .allMatch(
                    place -> sheet.isFixed(place) && slots.get(place - 1).equals(slots.get(place)));
    if (endsInTail) {
      doubts.add(
          "The last bits have the level of the tail, so the device may be shorter than the host's"
              + " read. The model keeps them, which does no harm.");
    }
    return doubts;
  }

  @Override
  public ModelTable table(List<Slot> slots) {
    Map<Role, List<ShiftRegister>> registers = new EnumMap<>(Role.class);
    List<Integer> byRow = new ArrayList<>(Collections.nCopies(ShiftTable.ROWS, 0));
    int next = 0;
    for (Role line : port.serialLines()) {
      List<ShiftRegister> ofLine =
          new ArrayList<>(Collections.nCopies(ShiftTable.ROWS, ShiftTable.UNKNOWN_ROW));
      for (int page = 0; page < rows.size(); page++) {
        List<Slot> bits = slots.subList(next, next + length(page));
        next += bits.size();
        int row = hasRows() ? rows.get(page) : 0;
        ofLine.set(row, new ShiftRegister(bits, showsTail ? slots.get(next++) : ModelSlots.ANY));
        byRow.set(row, bits.size());
      }
      registers.put(line, ofLine);
    }
    return new ShiftTable("", 0, hasRows() ? rows : List.of(0), byRow, registers);
  }
}
