/** Models of the controllers, and what they make of edges. It opens no file and prints nothing. */
@SuppressWarnings("module") // cli is built later
module fcpad.devices {
  requires com.fasterxml.jackson.core;
  requires transitive fcpad.formats;
  requires static transitive org.jspecify;

  exports fcpad.devices;
  exports fcpad.devices.connector to
      fcpad.cli;
  exports fcpad.devices.modelfile to
      fcpad.cli;
}
