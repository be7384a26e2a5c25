package fcpad.devices.movie;

import java.io.BufferedInputStream;
import java.io.IOException;

/** A kind of file that holds inputs. */
public interface MovieFormat {
  /** The extension of its files, without the dot. */
  String name();

  /** Whether a file that starts so is of this kind. */
  boolean recognises(byte[] head);

  /** Whether its files can start with anything, so that only their name tells. */
  default boolean headerless() {
    return false;
  }

  InputLog read(BufferedInputStream in) throws IOException;
}
