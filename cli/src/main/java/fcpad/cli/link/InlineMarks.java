package fcpad.cli.link;

import fcpad.formats.io.Inline;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/** Gives methods marked {@link Inline} the JDK's own mark, which counts on the boot class path. */
final class InlineMarks {
  private static final String OWN = Type.getDescriptor(Inline.class);
  private static final String JDK = "Ljdk/internal/vm/annotation/ForceInline;";

  private InlineMarks() {}

  static void translate(MethodNode method) {
    if (method.invisibleAnnotations != null
        && method.invisibleAnnotations.removeIf(mark -> mark.desc.equals(OWN))) {
      method.visitAnnotation(JDK, true);
    }
  }
}
