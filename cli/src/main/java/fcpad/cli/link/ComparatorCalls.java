package fcpad.cli.link;

import fcpad.cli.link.standin.PlainComparators;
import java.lang.reflect.Method;
import java.util.Comparator;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/** Sends calls of {@link Comparator}'s methods to {@link PlainComparators}, where it has them. */
final class ComparatorCalls {
  private static final Type COMPARATOR = Type.getType(Comparator.class);

  private ComparatorCalls() {}

  static void redirect(MethodInsnNode call) {
    if (!call.owner.equals(COMPARATOR.getInternalName())) {
      return;
    }
    // A receiver becomes the first argument.
    String receiver = call.getOpcode() == Opcodes.INVOKESTATIC ? "" : COMPARATOR.getDescriptor();
    String descriptor = "(" + receiver + call.desc.substring(1);
    for (Method standIn : PlainComparators.class.getDeclaredMethods()) {
      if (standIn.getName().equals(call.name)
          && Type.getMethodDescriptor(standIn).equals(descriptor)) {
        call.setOpcode(Opcodes.INVOKESTATIC);
        call.owner = Type.getInternalName(PlainComparators.class);
        call.desc = descriptor;
        call.itf = false;
      }
    }
  }
}
