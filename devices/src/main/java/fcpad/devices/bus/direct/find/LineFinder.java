package fcpad.devices.bus.direct.find;

/** Finds the lines of one kind of direct device, and prices what it finds. */
interface LineFinder {
  /**
   * Adds to what the names have placed. The price is in bits, as for a {@link
   * fcpad.devices.bus.Wiring}: names and plain play are credited later, the play by up to 10.
   *
   * @return false if the device cannot be there
   */
  boolean complete(Placement placement);
}
