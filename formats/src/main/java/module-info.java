/** Reads and writes captures, as edges. It knows nothing of controllers. */
module fcpad.formats {
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.csv;
  requires static transitive org.jspecify;

  exports fcpad.formats;
}
