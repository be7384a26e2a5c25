/** Reads and writes captures, as edges. It knows nothing of controllers. */
@SuppressWarnings("module") // the other modules are built later
module fcpad.formats {
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.csv;
  requires static transitive org.jspecify;

  exports fcpad.formats;
  exports fcpad.formats.io to
      fcpad.cli;
  exports fcpad.formats.store to
      fcpad.devices;
}
