package fcpad.devices.nintendo.snes;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Sheet;
import fcpad.devices.bus.shift.PollCheck;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.bus.shift.ShiftRegister;
import fcpad.devices.bus.shift.poll.NeighbouredPolls;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.PlayerPrefix;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Lookahead;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The SNES multitap. One strobe loads four pads; pin 6 then puts two of them at a time on the two
 * data lines. Sources: fullsnes, Mesen2 and ares.
 */
public final class SnesMultitap extends ShiftDevice {
  private static final List<String> PLAYERS = Lists.map(List.of(1, 2, 3, 4), PlayerPrefix::of);
  private static final List<ShiftRegister> SOCKETS = Lists.map(PLAYERS, SnesMultitap::socket);

  private static final Sheet SHEET =
      new Sheet(
          "snes-multitap",
          "SNES multitap, with four pads",
          Connectors.SNES,
          Lists.join(
              Connectors.SNES_PINS,
              List.of(Connectors.pin(Role.D1, "pin 5 (D1)"), Connectors.pin(Role.IOBIT, "pin 6"))),
          "snes",
          1_000_000,
          Phrases.words(String.join(" ", Lists.map(PLAYERS, SnesMultitap::pad))),
          List.of(),
          "pins 5 and 6 too, with its switch at 5P",
          false);

  public static final List<Device> VARIANTS = List.of(new SnesMultitap());

  private SnesMultitap() {
    super(SHEET, "", Map.of(Role.DATA, SOCKETS.get(0), Role.D1, SOCKETS.get(1)));
  }

  private static String pad(String player) {
    return player + SnesPad.BUTTONS.replace(" ", " " + player);
  }

  /** After its ID an official pad goes low, while a clone or an empty socket stays high. */
  private static ShiftRegister socket(String player) {
    return new ShiftRegister(
        Lists.join(Slot.buttons(pad(player)), SnesPad.ID),
        new Slot.Free("any", new Slot.Fixed(Slot.TAIL, false, "")));
  }

  @Override
  public ShiftRegister register(Role line, int row) {
    return SOCKETS.get(2 * row + (line == Role.D1 ? 1 : 0));
  }

  @Override
  public List<Integer> rows() {
    return List.of(0, 1);
  }

  @Override
  public Set<Role> lowInStrobe() {
    return Set.of(Role.D1);
  }

  @Override
  public List<Role> uses() {
    return Lists.join(needs(), List.of(Role.IOBIT));
  }

  @Override
  public List<String> rockers() {
    return PLAYERS;
  }

  /** A common accessory, but seldom probed. */
  @Override
  public double rarity() {
    return 5;
  }

  @Override
  public List<String> layout() {
    List<String> lines = new ArrayList<>();
    for (int socket = 0; socket < SOCKETS.size(); socket++) {
      lines.add(
          (socket % 2 == 0 ? "data" : "d1")
              + ", iobit "
              + Phrases.level(socket < 2)
              + ": "
              + SOCKETS.get(socket).describe());
    }
    lines.add(
        "d1 is L while latch is H. The sockets are players 2 to 5 when the tap is in port 2.");
    return lines;
  }

  @Override
  public Feed<Frame> read(Port port, Recording recording) {
    Lookahead<Poll> polls = new Lookahead<>(new NeighbouredPolls(port.only(uses()), recording));
    return new Feed<>() {
      private long number;
      private boolean dead;

      @Override
      public @Nullable Frame next() {
        Poll first = polls.peek(0);
        if (first == null) {
          return null;
        }
        FrameDraft draft = new FrameDraft(SHEET, port.number(), number++, first.rise);
        Map<Integer, Boolean> whole = new HashMap<>();
        for (Poll poll = first; poll != null && poll.number == first.number; poll = polls.peek(0)) {
          polls.next();
          // A pair that is chosen again goes on from where it was, which is its tail.
          if (!whole.containsKey(poll.row())) {
            PollCheck check = new PollCheck(SnesMultitap.this, poll, poll.row(), draft);
            whole.put(poll.row(), check.take(ShiftRegister::slot));
            check.report(dead);
            dead = check.isDead();
          }
        }
        if (whole.size() < 2) {
          draft.note("only two of the four sockets were read");
        }
        return finish(draft, whole.size() == 2 && !whole.containsValue(false), first.number);
      }
    };
  }
}
