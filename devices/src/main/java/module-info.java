/** Models of the controllers, and what they make of edges. It opens no file and prints nothing. */
module fcpad.devices {
  requires com.fasterxml.jackson.core;
  requires transitive fcpad.formats;
  requires static transitive org.jspecify;

  exports fcpad.devices;
}
