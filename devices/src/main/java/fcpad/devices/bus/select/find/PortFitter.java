package fcpad.devices.bus.select.find;

import fcpad.devices.bus.select.Levels;
import fcpad.devices.bus.select.PageCounter;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Weighs one choice of select lines for a family: its host, its rhythm and its data lines. */
final class PortFitter {
  /** In bits. Unnamed lines must show that they are select lines; named ones need only scan. */
  private static final double UNNAMED_HOST = 6;

  private static final double NAMED_HOST = -8;

  /** For each further select line that keeps to the routine, and for a routine that is long. */
  private static final double IN_STEP = -5;

  private static final int LONG_ROUTINE = 16;

  private static final double INVERTED = 6;

  /** A console that toggles a select line once or twice, with no answer, is not scanning. */
  private static final int FEWEST_UNANSWERED = 3;

  /** In bits: more misfit than a few faulty scans give. */
  private static final double POOR = 6;

  /** Unnamed lines with more misfit than this are likelier something else than a faulty device. */
  private static final double ONE_BAD_LINE = 10;

  private final Channels channels;
  private final DeviceFamily family;
  private final Port selects;
  private final boolean asked;
  private final boolean named;
  private final boolean told;
  private final @Nullable Role inverted;
  private final List<HostMatch> hosts = new ArrayList<>();
  private double rhythm = Double.NaN;

  PortFitter(Channels channels, DeviceFamily family, Port selects, @Nullable Role inverted) {
    this.channels = channels;
    this.family = family;
    this.selects = selects;
    this.inverted = inverted;
    named = selects.lines().values().stream().allMatch(PortLine::named);
    asked = family.isAskedFor(channels);
    told = named && (asked || 2 * family.namedData(channels) >= family.data().size());
    matchHosts();
  }

  private double rhythm() {
    rhythm = Double.isNaN(rhythm) ? ScanRhythm.cost(channels, family.table(), selects) : rhythm;
    return rhythm;
  }

  private void matchHosts() {
    int moving = DataCandidates.countMoving(channels, selects);
    PhaseSample bare = null;
    for (SelectDevice device : family.devices()) {
      if (hasSelects(device.table()) && (told || moving >= fewestAnswering(device, true))) {
        bare =
            bare != null
                ? bare
                : PhaseSample.brief(family, selects, List.of(), channels.recording());
        HostMatch host = HostMatch.of(device, bare, channels.timed());
        if (host.scans() > 0
            ? told || moving >= fewestAnswering(device, host.tidy())
            : named && channels.isAskedFor(device.id())) {
          hosts.add(host);
        }
      }
    }
  }

  private boolean hasSelects(PageTable table) {
    return IntStream.range(0, table.selects().size())
        .allMatch(
            line ->
                selects.has(table.selects().get(line))
                    || Levels.has(table.enables().lines(), line));
  }

  DeviceFamily family() {
    return family;
  }

  Port selects() {
    return selects;
  }

  /** The least that {@link PortFit#estimate} can come to; infinite if no host works these lines. */
  double bound() {
    double bound = Double.POSITIVE_INFINITY;
    int moving = DataCandidates.countMoving(channels, selects);
    for (HostMatch host : hosts) {
      double lines = PinScorer.bound(host.device().table(), moving);
      bound = Math.min(bound, hostCost(host) + lines + host.device().rarity());
    }
    long names = selects.lines().values().stream().filter(PortLine::named).count();
    return bound + PinScorer.NAMED * (double) (names + family.namedData(channels));
  }

  /** Null if these are not the select lines of any of the family's devices. */
  @Nullable PortFit fit() {
    if (hosts.isEmpty()) {
      return null;
    }
    DataCandidates candidates = new DataCandidates(channels, family, selects);
    int answering = candidates.answering();
    if (!told) {
      hosts.removeIf(host -> answering < fewestAnswering(host.device(), host.tidy()));
    }
    boolean mayFlip =
        inverted == null
            && answering > 0
            && (named || family.selects().size() == 1)
            && hosts.stream().anyMatch(host -> host.device().table().restless() != 0);
    boolean possible =
        told
            || hosts.stream()
                .anyMatch(host -> movesEnough(host, candidates.couldMove(host.device())));
    PortFit fit = possible ? place(candidates) : null;
    return mayFlip && (fit == null || fit.best().misfit() > POOR) ? orFlipped(fit) : fit;
  }

  private @Nullable PortFit orFlipped(@Nullable PortFit plain) {
    PortFit best = plain;
    for (Role role : selects.lines().keySet()) {
      Port flipped = selects.with(role, selects.line(role).flipped());
      PortFit fit = new PortFitter(channels, family, flipped, role).fit();
      if (fit != null
          && fit.best().misfit() <= POOR
          && (fit.best().proven() & fit.best().device().table().restless()) != 0
          && (best == null || fit.estimate() < best.estimate())) {
        best = fit;
      }
    }
    return best;
  }

  /** How many data lines must answer before unnamed channels are taken for a device's. */
  private int fewestAnswering(SelectDevice device, boolean tidy) {
    PageTable table = device.table();
    // With no fixed level to go by, parallel data could pass for any page; but it keeps no beat.
    boolean scanned = tidy && (named || rhythm() < 0);
    if (scanned && table.acknowledge() == null && routineCost(table) <= 2 * IN_STEP) {
      return 0;
    } else if (!selects.hasAll(table.selects())) {
      return Integer.MAX_VALUE;
    } else if (table.restless() != 0) {
      return Math.max(2, (2 * Integer.bitCount(table.restless()) + 2) / 3);
    }
    return scanned ? (table.selfClocked() ? 1 : 2) : Integer.MAX_VALUE;
  }

  private double hostCost(HostMatch host) {
    return (named ? NAMED_HOST : UNNAMED_HOST)
        + (host.tidy() ? routineCost(host.device().table()) : 0)
        + rhythm()
        + (inverted == null ? 0 : INVERTED);
  }

  /** What it is worth that the select lines keep to a table's routine. */
  private double routineCost(PageTable table) {
    int moving = 0;
    for (PortLine select : selects.lines().values()) {
      moving += channels.moves(select.channel()) ? 1 : 0;
    }
    return IN_STEP * (moving - 1 + (table.routine().steps().size() >= LONG_ROUTINE ? 2 : 0));
  }

  private @Nullable PortFit place(DataCandidates candidates) {
    PinScorer scorer = new PinScorer(channels, family, selects, candidates);
    List<List<Integer>> choices = candidates.choices();
    List<PinFitter> fitters = new ArrayList<>();
    List<PinFit> fits = new ArrayList<>();
    for (HostMatch host : hosts) {
      PinFitter fitter = new PinFitter(scorer, host.device(), choices);
      PinFit known = fits.isEmpty() ? null : fits.get(lead(fits));
      fitters.add(fitter);
      fits.add(
          known != null && isFlawless(known, candidates)
              ? fitter.price(known.picked())
              : fitter.best(known));
    }
    for (int index = 0;
        index < fits.size() && !isFlawless(fits.get(lead(fits)), candidates);
        index++) {
      PageCounter counter = hosts.get(index).device().table().counter();
      if (counter != null && counter.timeout() > 0) {
        fits.set(index, fitters.get(index).escape(fits.get(index)));
      }
    }
    int lead = lead(fits);
    PinFit best = fits.get(lead);
    HostMatch host = hosts.get(lead);
    if (told
        ? best.heard() == 0 && best.silent() < FEWEST_UNANSWERED && !asked
        : Integer.bitCount(best.proven()) < fewestAnswering(host.device(), host.tidy())
            || !movesEnough(
                host, Integer.bitCount(best.proven() & host.device().table().restless()))) {
      return null;
    }
    Port port = selects;
    List<LineResponse> responses = new ArrayList<>();
    for (int line = 0; line < best.picked().size(); line++) {
      if (best.picked().get(line) >= 0) {
        LineResponse response = candidates.lines().get(best.picked().get(line));
        Role role = family.data().get(line);
        port = port.with(role, response.line());
        responses.add(response);
      }
    }
    double cost =
        hostCost(host) + best.lines() + (told ? 0 : Math.max(0, best.misfit() - ONE_BAD_LINE));
    return new PortFit(
        port,
        best,
        suspects(fitters, best),
        cost,
        fitters.get(lead).ties(best),
        inverted,
        responses,
        candidates.sample());
  }

  /** Lines that must move have to be among those that answer, unless the host is proof enough. */
  private boolean movesEnough(HostMatch host, int moving) {
    int restless = host.device().table().restless();
    return fewestAnswering(host.device(), host.tidy()) == 0
        || 3 * moving >= 2 * Integer.bitCount(restless);
  }

  private static boolean isFlawless(PinFit fit, DataCandidates candidates) {
    return fit.misfit() == 0
        && Integer.bitCount(fit.proven()) >= Math.min(fit.picked().size(), candidates.answering());
  }

  private static int lead(List<PinFit> fits) {
    return fits.indexOf(Collections.min(fits, Comparator.comparingDouble(PinFit::cost)));
  }

  /** A disputed variant is worth pricing only where it fits better than the hardware. */
  private List<SelectDevice> suspects(List<PinFitter> fitters, PinFit best) {
    Map<String, Double> least = new HashMap<>();
    List<SelectDevice> suspects = new ArrayList<>();
    for (int index = 0; index < hosts.size(); index++) {
      SelectDevice device = hosts.get(index).device();
      PinFit fit = fitters.get(index).price(best.picked());
      double misfit = fit.misfit() + (fit.heard() == 0 ? POOR : 0);
      if (device.isHardware() || misfit < least.getOrDefault(device.id(), Double.MAX_VALUE)) {
        suspects.add(device);
        least.merge(device.id(), misfit, Math::min);
      }
    }
    return suspects;
  }
}
