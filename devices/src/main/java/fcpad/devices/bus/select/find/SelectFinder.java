package fcpad.devices.bus.select.find;

import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tries every family on the channels, and offers those that fit best. */
final class SelectFinder {
  /** In bits. A fit that is this much dearer than another on its channels cannot win. */
  private static final double OUTCLASSED = 12;

  /** Plain play can make up for a fit that costs this much. */
  private static final double WORTH_PRICING = 10;

  private final Channels channels;
  private final List<DeviceFamily> families;
  private final SelectChoices choices;

  SelectFinder(Channels channels, List<SelectDevice> devices) {
    this.channels = channels;
    families = DeviceFamily.of(devices);
    choices = new SelectChoices(channels);
  }

  List<Proposal> proposals() {
    List<Proposal> proposals = new ArrayList<>();
    List<PortFit> fits = new ArrayList<>();
    Map<DeviceFamily, List<PortFit>> tried = tryAll();
    for (DeviceFamily family : families) {
      List<PortFit> found = best(tried.getOrDefault(family, List.of()), family);
      fits.addAll(found);
      if (found.isEmpty() && family.isAskedFor(channels)) {
        proposals.addAll(SelectProposals.unscanned(channels, family));
      }
    }
    fits.sort(Comparator.comparingDouble(PortFit::estimate));
    for (PortFit fit : fits) {
      PortFit first = fits.get(0);
      boolean asked = fit.devices().stream().anyMatch(device -> channels.isAskedFor(device.id()));
      if (asked || fits.stream().noneMatch(other -> outclasses(other, fit))) {
        int number =
            fit.overlaps(first.port()) || first.port().number() == 2 ? fit.port().number() : 2;
        proposals.add(new SelectProposals(channels, fit).propose(number, guests(fit, fits)));
      }
    }
    return proposals;
  }

  private static boolean outclasses(PortFit one, PortFit other) {
    return one.estimate() + OUTCLASSED < other.estimate() && one.overlaps(other.port());
  }

  /** The likeliest choices go first, and spare those on their channels that cannot come near. */
  private Map<DeviceFamily, List<PortFit>> tryAll() {
    record Choice(PortFitter fitter, double bound) {}
    List<Choice> open = new ArrayList<>();

    for (DeviceFamily family : families) {
      for (Port selects : choices.of(family)) {
        PortFitter fitter = new PortFitter(channels, family, selects, null);
        open.add(new Choice(fitter, fitter.bound()));
      }
    }
    open.sort(Comparator.comparingDouble(Choice::bound));
    List<PortFit> all = new ArrayList<>();
    Map<DeviceFamily, List<PortFit>> fits = new LinkedHashMap<>();
    for (Choice choice : open) {
      DeviceFamily family = choice.fitter().family();
      double limit = WORTH_PRICING;
      for (PortFit fit : all) {
        limit =
            fit.overlaps(choice.fitter().selects())
                ? Math.min(limit, fit.estimate() + OUTCLASSED)
                : limit;
      }
      boolean asked = family.isAskedFor(channels);
      PortFit fit = asked || choice.bound() < limit ? choice.fitter().fit() : null;
      if (fit != null && (asked || fit.estimate() < limit)) {
        all.add(fit);
        fits.computeIfAbsent(family, key -> new ArrayList<>()).add(fit);
      }
    }
    return fits;
  }

  /** The best fit, and the best on other channels, which may be a second port. */
  private static List<PortFit> best(List<PortFit> found, DeviceFamily family) {
    if (found.isEmpty()) {
      return found;
    }
    List<PortFit> fits =
        found.stream().sorted(Comparator.comparingDouble(PortFit::estimate)).toList();
    PortFit best = withTiedSelects(fits, family);
    return Lists.join(
        List.of(best), fits.stream().filter(fit -> !fit.overlaps(best.port())).limit(1).toList());
  }

  /** Select lines that fit as well in another order are a guess. */
  private static PortFit withTiedSelects(List<PortFit> fits, DeviceFamily family) {
    PortFit best = fits.get(0);
    Port selects = best.port().only(family.selects());
    Set<Role> tied = EnumSet.noneOf(Role.class);
    for (PortFit fit : fits) {
      Port other = fit.port().only(family.selects());
      boolean reordered =
          other.lines().keySet().equals(selects.lines().keySet())
              && other.lines().values().stream()
                  .allMatch(line -> DataCandidates.isIn(selects, line.channel()));
      if (reordered && fit.estimate() < best.estimate() + PinFitter.TIE) {
        selects.lines().keySet().stream()
            .filter(role -> other.line(role).channel() != selects.line(role).channel())
            .forEach(tied::add);
      }
    }
    return tied.isEmpty() ? best : best.guessing(List.copyOf(tied));
  }

  /** Devices that were found on the same pins, with other selects: one may replace the other. */
  private static List<SelectDevice> guests(PortFit fit, List<PortFit> fits) {
    List<SelectDevice> guests = new ArrayList<>();
    for (PortFit other : fits) {
      boolean samePins =
          fit.best().device().isHardware()
              && other.port().lines().keySet().equals(fit.port().lines().keySet())
              && other.port().lines().entrySet().stream()
                  .allMatch(
                      line ->
                          fit.port().line(line.getKey()).channel() == line.getValue().channel());
      for (SelectDevice device : samePins ? other.devices() : List.<SelectDevice>of()) {
        if (device.isHardware() && !fit.devices().contains(device) && !guests.contains(device)) {
          guests.add(device);
        }
      }
    }
    return guests;
  }
}
