package fcpad.devices.movie.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import fcpad.devices.BadRequest;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.TextLines;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * A movie that is a zip of text members. It may come through a pipe, with its members in any order,
 * so it is kept packed in memory: one pass checks it and takes the small members, another reads the
 * long one.
 */
final class MovieZip {
  private static final String MEMBER_START = "PK\3\4";
  private static final String DIRECTORY_END = "PK\5\6";

  /** The end record of a zip, with the longest comment that may follow it. */
  private static final int LONGEST_END = 22 + 0xffff;

  private static final int MEGABYTE = 1 << 20;
  private static final int MOST_PACKED = 64 * MEGABYTE;
  private static final int MOST_UNPACKED = 512 * MEGABYTE;
  private static final int MOST_MEMBERS = 10_000;

  interface LinesReader<T> {
    T read(TextLines lines) throws IOException;
  }

  private final byte[] packed;
  private final Set<String> names = new HashSet<>();
  private final Map<String, String> texts = new HashMap<>();
  private long unpacked;

  /** {@code small} names the members that {@link #text} will be asked for. */
  MovieZip(InputStream in, List<String> small) throws IOException {
    packed = in.readNBytes(MOST_PACKED + 1);
    int end = Math.max(0, packed.length - LONGEST_END);
    if (!MovieBytes.startsWith(packed, MEMBER_START)) {
      throw MovieBytes.errorAt(0, "it is not a zip, so it is damaged or not this kind of movie");
    } else if (packed.length > MOST_PACKED) {
      throw new BadRequest("a movie of more than " + MOST_PACKED / MEGABYTE + " MB is too large");
    } else if (!new String(packed, end, packed.length - end, ISO_8859_1).contains(DIRECTORY_END)) {
      throw MovieBytes.errorAt(packed.length, "the zip is cut short; copy or download it again");
    }
    String place = "at its start";
    try (ZipInputStream zip = open()) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        place = "in or after its member " + Phrases.quote(entry.getName());
        names.add(entry.getName());
        unpack(zip, entry.getName(), small.contains(entry.getName()));
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new BadRequest("the zip is damaged " + place + ": " + e.getMessage(), e);
    }
  }

  /** Whether a file starts as a zip that has one of these members near its start. */
  static boolean mentions(byte[] head, String... members) {
    return MovieBytes.startsWith(head, MEMBER_START)
        && Stream.of(members).anyMatch(new String(head, ISO_8859_1)::contains);
  }

  private ZipInputStream open() {
    return new ZipInputStream(new ByteArrayInputStream(packed), ISO_8859_1);
  }

  private void unpack(InputStream member, String name, boolean keep) throws IOException {
    ByteArrayOutputStream kept = new ByteArrayOutputStream();
    byte[] buffer = new byte[MovieFormats.HEAD];
    for (int read = 0; read >= 0; read = member.read(buffer)) {
      unpacked += read;
      kept.write(buffer, 0, keep ? read : 0);
      if (unpacked > MOST_UNPACKED || kept.size() > MEGABYTE || names.size() > MOST_MEMBERS) {
        throw new BadRequest(
            "member " + Phrases.quote(name) + ": the zip unpacks to far more than any movie holds");
      }
    }
    if (keep) {
      texts.put(name, TextLines.start(kept.toByteArray()).strip());
    }
  }

  boolean has(String name) {
    return names.contains(name);
  }

  String text(String name, String ifAbsent) {
    return texts.getOrDefault(name, ifAbsent);
  }

  <T> T lines(String name, LinesReader<T> reader) throws IOException {
    try (ZipInputStream zip = open()) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().equals(name)) {
          return reader.read(new TextLines(new BufferedInputStream(zip)));
        }
      }
    } catch (BadRequest e) {
      throw new BadRequest("member " + Phrases.quote(name) + ": " + e.getMessage(), e);
    }
    throw new BadRequest(
        "the zip has no member " + Phrases.quote(name) + ", which holds the inputs");
  }
}
