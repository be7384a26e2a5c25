package fcpad.devices;

/**
 * The levels that one serial line carried in a poll, as {@code H}, {@code L}, or {@code ?} for
 * unknown. One more than the host read shows where the line then rested.
 */
record Reply(String levels) {
  static Reply of(Poll poll, Role role) {
    Trace trace = poll.trace(role);
    StringBuilder levels = new StringBuilder();
    boolean rests = poll.showsRest() && !Lag.hidesRest(poll, role);
    for (int bit = 0; bit < poll.bits() + (rests ? 1 : 0); bit++) {
      levels.append(trace.at(poll.sampleTime(bit)) ? 'H' : 'L');
    }
    return new Reply(levels.toString());
  }

  boolean known(int bit) {
    return bit < levels.length() && levels.charAt(bit) != '?';
  }

  boolean high(int bit) {
    return levels.charAt(bit) == 'H';
  }

  Reply inverted() {
    return new Reply(levels.replace('H', 'l').replace('L', 'H').replace('l', 'L'));
  }

  /** What was meant, if the first bit was lost. */
  Reply delayed() {
    return new Reply("?" + levels);
  }

  /** What was meant, if every bit came a clock late. */
  Reply advanced() {
    return new Reply(levels.substring(1));
  }

  /** What the game kept of it. */
  Reply after(DoubleClock doubled) {
    return new Reply(
        levels.substring(0, doubled.first()) + levels.substring(doubled.first() + doubled.lost()));
  }
}
