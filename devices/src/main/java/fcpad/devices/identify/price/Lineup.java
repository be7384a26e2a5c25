package fcpad.devices.identify.price;

import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.Suspect;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every suspect priced over one stretch, the cheapest first; and an unknown device beside them. */
public final class Lineup {
  /** A rival that costs less than this much more, in bits, is likely too: odds of 16 to 1. */
  public static final double MARGIN = 4;

  /** A device that is in no catalog is rare, and each level of its layout is more to suppose. */
  private static final double UNKNOWN_DEVICE = 10;

  private static final double UNKNOWN_LEVEL = 0.75;
  private static final double MOST_UNKNOWN = 30;

  /** After each so many runs, suspects that are contradicted and far behind are let go. */
  private static final int REVIEW = 32;

  private static final double FAR_BEHIND = 9;

  /** With no fit after this many runs, more will not make one. */
  public static final int PATIENCE = 64 * REVIEW;

  private static final Comparator<SuspectAccount> CHEAPEST =
      Comparator.comparingDouble(SuspectAccount::cost);

  /**
   * By this many runs the play has shown what it is like, and a shape met again is only counted.
   */
  private static final int ENOUGH_PLAY = 256;

  private static final class Repeats {
    final ReadingRuns.Run run;
    long count;

    Repeats(ReadingRuns.Run run) {
      this.run = run;
    }
  }

  private final List<SuspectAccount> accounts = new ArrayList<>();

  public Lineup(
      Proposal proposal, List<SuspectObserver> observers, Recording recording, Stretch stretch) {
    List<SuspectObserver> healthy = new ArrayList<>();
    List<SuspectObserver> faulty = new ArrayList<>();
    for (SuspectObserver observer : observers) {
      (observer.suspect().fault() == null ? healthy : faulty).add(observer);
    }
    long runs = price(healthy, new ReadingRuns(proposal, recording, stretch));
    // A standing fault need be tried only if the plainest play could make up for it.
    double credit = Math.max(PlayTally.MOST_CREDIT, PlayTally.PLAIN_STATE * (double) runs);
    faulty.removeIf(
        observer -> !accounts.isEmpty() && observer.prior() + credit >= lead().cost() + MARGIN);
    if (!faulty.isEmpty()) {
      price(faulty, new ReadingRuns(proposal, recording, stretch));
    }
  }

  /** Gives the number of runs. */
  private long price(List<SuspectObserver> observers, ReadingRuns runs) {
    List<SuspectAccount> open = new ArrayList<>();
    observers.forEach(observer -> open.add(new SuspectAccount(observer)));
    Map<Object, Repeats> met = new HashMap<>();
    long count = 0;
    for (ReadingRuns.Run run = runs.next(); run != null && !open.isEmpty(); run = runs.next()) {
      Repeats repeats = count < ENOUGH_PLAY ? null : met.get(run.shape());
      if (repeats != null) {
        repeats.count += run.count();
        continue;
      } else if (count >= ENOUGH_PLAY && met.size() < SuspectObserver.MOST_KEPT) {
        met.put(run.shape(), new Repeats(run));
      }
      for (SuspectAccount account : open) {
        account.add(run);
      }
      if (++count % REVIEW == 0) {
        SuspectAccount best = Collections.min(open, CHEAPEST);
        open.removeIf(
            account ->
                account.faults().strikes() > best.faults().strikes()
                    && account.cost() > best.cost() + FAR_BEHIND);
        if (count >= PATIENCE && best.cost() >= unknownAmong(open, best)) {
          break;
        }
      }
    }
    for (Repeats repeats : met.values()) {
      open.forEach(account -> account.repeat(repeats.run, repeats.count));
    }
    open.removeIf(account -> account.faults().readings() == 0);
    accounts.addAll(open);
    accounts.sort(CHEAPEST);
    return count;
  }

  /**
   * Odd play is half as odd from a device of which nothing is known, and bad edges are no better.
   */
  public static double unknownBeside(SuspectAccount account, double edgeCost) {
    return Math.min(MOST_UNKNOWN, UNKNOWN_DEVICE + UNKNOWN_LEVEL * account.levels())
        + account.wildness() / 2
        + edgeCost;
  }

  /** Edges that some suspect explains are not the wires' fault. */
  private static double unknownAmong(List<SuspectAccount> accounts, SuspectAccount lead) {
    double edgeCost = lead.faults().edgeCost();
    for (SuspectAccount account : accounts) {
      edgeCost = Math.min(edgeCost, account.faults().edgeCost());
    }
    return unknownBeside(lead, edgeCost);
  }

  /** Whether the stretch has no reading at all. */
  public boolean isEmpty() {
    return accounts.isEmpty();
  }

  public SuspectAccount lead() {
    return accounts.get(0);
  }

  /** Whether the lead is likelier than a device that nobody has modelled. */
  public boolean fits() {
    return lead().cost() < unknownAmong(accounts, lead());
  }

  public boolean mayBeUnknown() {
    return unknownAmong(accounts, lead()) < lead().cost() + MARGIN;
  }

  public boolean isLikely(SuspectAccount account) {
    return account.cost() < lead().cost() + MARGIN;
  }

  public List<SuspectAccount> likely() {
    return accounts.stream().filter(this::isLikely).toList();
  }

  /** The best account of each device that is likely, or that real hardware could have given. */
  public List<SuspectAccount> notRuledOut() {
    Map<String, SuspectAccount> byId = new LinkedHashMap<>();
    for (SuspectAccount account : accounts) {
      Suspect suspect = account.suspect();
      boolean possible =
          suspect.fault() == null
              && lead().suspect().fault() == null
              && suspect.device().isHardware()
              && suspect.cost() < Suspect.RULED_OUT
              && account.faults().strikes() <= lead().faults().strikes()
              && account.faults().contradictions() <= lead().faults().contradictions();
      if (possible || isLikely(account)) {
        byId.putIfAbsent(account.device().id(), account);
      }
    }
    return List.copyOf(byId.values());
  }
}
