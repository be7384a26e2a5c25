package fcpad.cli.link;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * Brings class files from before Java 6, as picocli's are, up to Java 7. A class-data archive
 * cannot hold an older one ready linked, and Java 17 can crash on one from the boot class path.
 */
final class OldClassFiles {
  private static final int MAJOR_VERSION_AT = 6;

  private OldClassFiles() {}

  static boolean isOld(ClassReader file) {
    return file.readUnsignedShort(MAJOR_VERSION_AT) < Opcodes.V1_6;
  }

  /** The code stays as it is, and gains the stack map frames that Java 7 requires. */
  static byte[] renew(ClassReader file) {
    ClassNode type = new ClassNode();
    file.accept(type, 0);
    type.version = Opcodes.V1_7;
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    type.accept(writer);
    return writer.toByteArray();
  }
}
