package fcpad.devices.wire;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** What a line does on a port. */
public enum Role {
  LATCH,
  ATT,
  CLOCK,
  CMD,
  DATA,
  ACK,
  OUT1,
  OUT2,
  IOBIT,
  SEL,
  CLR,
  D0,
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
  PIN9,
  PIN10,
  PIN11,
  PIN12,
  PIN13,
  PIN14,
  PIN15,
  TR,
  TL,
  SDCKA,
  SDCKB,
  SCL,
  SDA;

  public static final Set<Role> DE9 = Collections.unmodifiableSet(EnumSet.range(PIN1, PIN9));

  public static final Set<Role> PINS = Collections.unmodifiableSet(EnumSet.range(PIN1, PIN15));

  private final String label = name().toLowerCase(Locale.ROOT);

  public String label() {
    return label;
  }

  /** The name that {@code --map} takes. */
  public String label(int port) {
    return port == 2 && isPerPort() ? label + "2" : label;
  }

  /** Whether a console's second port has a line of its own in this role. */
  public boolean isPerPort() {
    return this == CLOCK || this == DATA || this == ATT;
  }
}
