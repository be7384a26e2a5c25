package fcpad.formats.zip;

import fcpad.formats.CaptureException;
import fcpad.formats.io.Complaints;
import fcpad.formats.zip.ZipDirectory.Member;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;

/** A ZIP archive that gives out no byte of a member until its CRC has been checked. */
public final class ZipArchive implements Closeable {
  private static final int MAX_METADATA = 16 << 20;
  private static final int MAX_IN_MEMORY = 16 << 20;
  private static final int MIN_IDLE = 1 << 13;

  /** zlib can be the faster on members that deflate by less than this factor. */
  private static final int IDLE_RATIO = 100;

  /** Fewer packed bytes are inflated in about the time that a thread takes to start. */
  private static final int WORTH_A_THREAD = 1 << 14;

  /** Lets the benchmark time a file through zlib alone. */
  private static final boolean ZLIB_ONLY = Boolean.getBoolean("fcpad.zlib");

  private final RandomAccessFile file;
  private final Map<String, Member> members;
  private final Set<String> sound = new HashSet<>();
  private MemberBuffer buffer = new MemberBuffer();
  private MemberBuffer spare = new MemberBuffer();

  public ZipArchive(Path path) throws IOException {
    file = new RandomAccessFile(path.toFile(), "r");
    try {
      members = ZipDirectory.read(file);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  public Set<String> names() {
    return members.keySet();
  }

  public boolean has(String name) {
    return members.containsKey(name);
  }

  public long size(String name) throws CaptureException {
    return member(name).size();
  }

  /** The whole of a member that describes the others. */
  public byte[] metadata(String name) throws IOException {
    if (size(name) > MAX_METADATA) {
      throw Complaints.inMember(
          name, size(name) + " bytes is over the limit of 16 MB for metadata");
    }
    try (InputStream in = open(name)) {
      return in.readAllBytes();
    }
  }

  public InputStream open(String name) throws IOException {
    check(name);
    return stream(member(name));
  }

  public void unpack(String name, ByteSink sink) throws IOException {
    check(name);
    if (buffer.holds(name)) {
      buffer.play(sink);
    } else {
      unpack(member(name), buffer.scratch(), sink);
    }
  }

  /** Unpacks members in order. While the sink takes one, another thread checks the next. */
  public void unpackAll(List<String> names, ByteSink sink) throws IOException {
    for (int index = 0; index < names.size(); index++) {
      Member next = index + 1 < names.size() ? members.get(names.get(index + 1)) : null;
      if (next == null || next.packed() < WORTH_A_THREAD) {
        unpack(names.get(index), sink);
        continue;
      }
      FutureTask<MemberBuffer> ahead = new FutureTask<>(new Loading(next.name(), spare));
      Thread thread = new Thread(ahead, "inflater");
      thread.setDaemon(true);
      thread.start();
      unpack(names.get(index), sink);
      MemberBuffer loaded = await(ahead);
      spare = buffer;
      buffer = loaded;
      sound.add(next.name());
    }
  }

  private static MemberBuffer await(Future<MemberBuffer> loading) throws IOException {
    try {
      return loading.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while unpacking");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    }
  }

  /** Throws unless the member is there and unpacks to its listed size and CRC. */
  public void check(String name) throws IOException {
    if (!sound.contains(name)) {
      new Loading(name, buffer).call();
      sound.add(name);
    }
  }

  private void unpack(Member member, byte[] scratch, ByteSink sink) throws IOException {
    try {
      long size = idle(member) ? skim(member, scratch, sink) : copy(member, scratch, sink);
      if (size != member.size()) {
        throw new ZipException("it does not unpack to the listed size");
      }
    } catch (ZipException | EOFException e) {
      throw damaged(member, String.valueOf(e.getMessage()));
    }
  }

  /** Whether a member is mostly long runs, and long enough to repay the JIT compiler. */
  private static boolean idle(Member member) {
    return !ZLIB_ONLY
        && member.method() == ZipEntry.DEFLATED
        && member.size() >= MIN_IDLE
        && member.size() / IDLE_RATIO > member.packed()
        && member.packed() <= MAX_IN_MEMORY;
  }

  private long skim(Member member, byte[] scratch, ByteSink sink) throws IOException {
    byte[] packed = new byte[(int) member.packed()];
    new Packed(member).readNBytes(packed, 0, packed.length);
    return RunInflater.inflate(packed, member.size(), scratch, sink);
  }

  private long copy(Member member, byte[] scratch, ByteSink sink) throws IOException {
    try (InputStream in = stream(member)) {
      long size = 0;
      for (int count; size <= member.size() && (count = in.read(scratch)) >= 0; size += count) {
        sink.accept(scratch, 0, count);
      }
      return size;
    }
  }

  /** Throws if a member was passed over because damage changed its name in the list. */
  public void checkUnread() throws IOException {
    for (Member member : members.values()) {
      if (!sound.contains(member.name())) {
        ZipDirectory.data(file, member);
      }
    }
  }

  private Member member(String name) throws CaptureException {
    Member member = members.get(name);
    if (member == null) {
      throw Complaints.inMember(name, "missing from the archive");
    }
    if (member.encrypted()) {
      throw Complaints.inMember(name, "encrypted; zip it again without a password");
    }
    if (member.method() != ZipEntry.STORED && member.method() != ZipEntry.DEFLATED) {
      throw Complaints.inMember(
          name, "packed by ZIP method " + member.method() + "; only deflate is read");
    }
    // Deflate's best is 258 bytes in two bits.
    if (member.size() / 1032 > member.packed()) {
      throw damaged(member, "its listed size is impossible");
    }
    return member;
  }

  private InputStream stream(Member member) throws IOException {
    if (member.method() == ZipEntry.STORED) {
      return new Packed(member);
    }
    return new InflaterInputStream(new Packed(member), new Inflater(true), 8192) {
      @Override
      public void close() {
        inf.end();
      }
    };
  }

  private static CaptureException damaged(Member member, String cause) {
    return Complaints.inMember(member.name() + " at byte " + member.header(), "damaged: " + cause);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** Checks a member, and keeps it in a buffer if it fits. */
  private final class Loading implements Callable<MemberBuffer> {
    private final String name;
    private final MemberBuffer into;

    Loading(String name, MemberBuffer into) {
      this.name = name;
      this.into = into;
    }

    @Override
    public MemberBuffer call() throws IOException {
      Member member = member(name);
      into.begin(name);
      unpack(member, into.scratch(), into);
      if (into.crc() != member.crc()) {
        throw damaged(member, "its CRC is wrong");
      }
      return into;
    }
  }

  /** A member's bytes as they lie in the file. */
  private final class Packed extends InputStream {
    private long position;
    private final long end;

    Packed(Member member) throws IOException {
      synchronized (file) {
        position = ZipDirectory.data(file, member);
      }
      end = position + member.packed();
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (position == end) {
        return -1;
      }
      int count = (int) Math.min(length, end - position);
      synchronized (file) {
        file.seek(position);
        file.readFully(bytes, offset, count);
      }
      position += count;
      return count;
    }
  }
}
