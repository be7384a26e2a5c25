package fcpad.devices.wire;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** What a line does on a port. */
public enum Role {
  LATCH,
  CLOCK,
  DATA,
  OUT1,
  OUT2,
  D1,
  D2,
  D3,
  D4,
  FIRE,
  MIC,
  PIN1,
  PIN2,
  PIN3,
  PIN4,
  PIN5,
  PIN6,
  TH,
  PIN8,
  PIN9;

  public static final Set<Role> DE9 = Collections.unmodifiableSet(EnumSet.range(PIN1, PIN9));

  private final String label = name().toLowerCase(Locale.ROOT);

  public String label() {
    return label;
  }

  /** The name that {@code --map} takes: a second port has its own clock and data. */
  public String label(int port) {
    return port == 2 && (this == CLOCK || this == DATA) ? label + "2" : label;
  }
}
