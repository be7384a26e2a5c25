package fcpad.devices.identify.price;

import fcpad.devices.Feed;
import fcpad.devices.bus.Suspect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Every suspect priced over one stretch, the cheapest first; and an unknown device beside them. */
public final class Lineup {
  /** A rival that costs less than this much more, in bits, is likely too: odds of 16 to 1. */
  public static final double MARGIN = 4;

  /** A device that is in no catalog is rare, and each level of its layout is more to suppose. */
  private static final double UNKNOWN_DEVICE = 10;

  private static final double UNKNOWN_LEVEL = 0.75;
  private static final double MOST_UNKNOWN = 30;

  /**
   * After each so many runs, suspects that are far behind are let go, unless they must be listed.
   */
  private static final int REVIEW = 32;

  private static final double FAR_BEHIND = 9;

  /** With no fit after this many runs, more will not make one. */
  public static final int PATIENCE = 64 * REVIEW;

  private static final Comparator<SuspectAccount> CHEAPEST =
      Comparator.comparingDouble(SuspectAccount::cost);

  private final List<SuspectAccount> accounts = new ArrayList<>();
  private final boolean everyCandidate;

  /**
   * The commonest suspects are priced first. The rest need be only if the plainest play could bring
   * them near the lead, or if they are healthy and {@code everyCandidate} is to be listed.
   */
  public Lineup(
      List<SuspectObserver> observers, Supplier<ReadingRuns> walks, boolean everyCandidate) {
    this.everyCandidate = everyCandidate;
    double least = Double.POSITIVE_INFINITY;
    for (SuspectObserver observer : observers) {
      least = Math.min(least, observer.prior());
    }
    List<SuspectObserver> common = new ArrayList<>();
    List<SuspectObserver> rare = new ArrayList<>();
    List<SuspectObserver> faulty = new ArrayList<>();
    for (SuspectObserver observer : observers) {
      boolean healthy = observer.suspect().fault() == null;
      (!healthy ? faulty : observer.prior() < least + MARGIN ? common : rare).add(observer);
    }
    RunDigest digest = new RunDigest(walks);
    List<SuspectAccount> behind = price(common, digest);
    if (!everyCandidate) {
      dropOutOfReach(rare, digest);
    }
    for (SuspectAccount account : behind) {
      if (accounts.isEmpty() || account.cost() < lead().cost() + MARGIN) {
        rare.add(account.observer());
      }
    }
    price(rare, digest);
    dropOutOfReach(faulty, digest);
    price(faulty, digest);
  }

  private void dropOutOfReach(List<SuspectObserver> observers, RunDigest digest) {
    double credit =
        Math.max(PlayTally.MOST_CREDIT, PlayTally.PLAIN_STATE * (double) digest.count());
    observers.removeIf(
        observer -> !accounts.isEmpty() && observer.prior() + credit >= lead().cost() + MARGIN);
  }

  /** Gives those that were let go on the way. The lead may yet fall back to where they stood. */
  private List<SuspectAccount> price(List<SuspectObserver> observers, RunDigest digest) {
    List<SuspectAccount> behind = new ArrayList<>();
    if (observers.isEmpty()) {
      return behind;
    }
    List<SuspectAccount> open = new ArrayList<>();
    observers.forEach(observer -> open.add(new SuspectAccount(observer)));
    Feed<ReadingRuns.Run> runs = digest.runs();
    long count = 0;
    for (ReadingRuns.Run run = runs.next(); run != null; run = runs.next()) {
      for (SuspectAccount account : open) {
        account.add(run);
      }
      // One that is let go too soon is priced again, so a brief survey can afford to be hasty.
      if (++count % (everyCandidate ? REVIEW : REVIEW / 4) == 0) {
        SuspectAccount best = Collections.min(open, CHEAPEST);
        for (SuspectAccount account : open) {
          if (account.cost() > best.cost() + FAR_BEHIND
              && (!everyCandidate || account.faults().strikes() > best.faults().strikes())) {
            behind.add(account);
          }
        }
        open.removeAll(behind);
        if (count >= PATIENCE && best.cost() >= unknownAmong(open, best)) {
          break;
        }
      }
    }
    digest.forEachRepeated((run, more) -> open.forEach(account -> account.repeat(run, more)));
    open.removeIf(account -> account.faults().readings() == 0);
    accounts.addAll(open);
    accounts.sort(CHEAPEST);
    return behind;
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

  /** Whether the lead fits with no finding of any kind, through play as plain as play can be. */
  public boolean isFlawless() {
    SuspectAccount lead = lead();
    return !lead.isFaulty()
        && lead.faults().kinds().isEmpty()
        && lead.faults().strikes() == 0
        && lead.credit() <= PlayTally.MOST_CREDIT;
  }
}
