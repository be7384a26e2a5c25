package fcpad.formats.session;

import fcpad.formats.CaptureException;
import fcpad.formats.io.Complaints;
import fcpad.formats.io.DecimalParser;
import fcpad.formats.zip.ZipArchive;
import java.util.ArrayList;
import java.util.List;

/**
 * The members that hold one stream of a .sr: {@code stem}, or else {@code stem-1}, {@code stem-2}
 * and so on.
 *
 * @param names in order, up to the first that is missing
 * @param size their unpacked bytes
 * @param last the highest number in the archive
 */
record SigrokChunks(String stem, List<String> names, long size, long last) {
  static SigrokChunks of(ZipArchive zip, String stem) throws CaptureException {
    if (zip.has(stem)) {
      return new SigrokChunks(stem, List.of(stem), zip.size(stem), 1);
    }
    String prefix = stem + "-";
    List<String> names = new ArrayList<>();
    long size = 0;
    for (int number = 1; zip.has(prefix + number); number++) {
      names.add(prefix + number);
      size += zip.size(prefix + number);
    }
    long last = 0;
    for (String name : zip.names()) {
      if (name.startsWith(prefix)) {
        last = Math.max(last, DecimalParser.natural(name.substring(prefix.length())));
      }
    }
    return new SigrokChunks(stem, names, size, last);
  }

  /** Throws if a chunk is missing, or if they hold no sample of {@code width} bytes. */
  void checkComplete(int width) throws CaptureException {
    if (names.size() < Math.max(1, last)) {
      throw Complaints.inMember(stem + "-" + (names.size() + 1), "missing from the archive");
    } else if (size < width) {
      throw Complaints.inMember(names.get(0), "the session has no samples");
    }
  }
}
