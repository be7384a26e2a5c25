package fcpad.cli.link;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A record's {@code equals} and {@code hashCode}, written out. They give what the JDK's give. */
final class RecordMethods {
  private static final int HASH_FACTOR = 31;

  private RecordMethods() {}

  static boolean canReplace(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
        && !site.name.equals("toString");
  }

  /**
   * javac's method is nothing but {@code site}, whose arguments are the record, its names and its
   * fields.
   */
  static void rewrite(MethodNode method, InvokeDynamicInsnNode site) {
    Type owner = (Type) site.bsmArgs[0];
    List<Handle> fields = Stream.of(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
    method.instructions.clear();
    method.localVariables = null;
    GeneratorAdapter code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    if (site.name.equals("equals")) {
      writeEquals(code, owner, fields);
    } else {
      writeHashCode(code, owner, fields);
    }
  }

  private static void writeEquals(GeneratorAdapter code, Type owner, List<Handle> fields) {
    Label same = new Label();
    Label differs = new Label();
    code.loadThis();
    code.loadArg(0);
    code.ifCmp(owner, GeneratorAdapter.EQ, same);
    code.loadArg(0);
    code.instanceOf(owner);
    code.ifZCmp(GeneratorAdapter.EQ, differs);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      code.loadThis();
      code.getField(owner, field.getName(), type);
      code.loadArg(0);
      code.checkCast(owner);
      code.getField(owner, field.getName(), type);
      if (LambdaClass.isPrimitive(type)) {
        code.invokeStatic(
            helper(type), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
        code.ifZCmp(GeneratorAdapter.NE, differs);
      } else {
        code.invokeStatic(helper(type), Method.getMethod("boolean equals(Object, Object)"));
        code.ifZCmp(GeneratorAdapter.EQ, differs);
      }
    }
    writeAnswer(code, owner, same, true);
    writeAnswer(code, owner, differs, false);
  }

  private static void writeAnswer(GeneratorAdapter code, Type owner, Label at, boolean answer) {
    code.mark(at);
    code.visitFrame(
        Opcodes.F_NEW,
        2,
        new Object[] {owner.getInternalName(), Type.getInternalName(Object.class)},
        0,
        new Object[0]);
    code.push(answer);
    code.returnValue();
  }

  private static void writeHashCode(GeneratorAdapter code, Type owner, List<Handle> fields) {
    code.push(0);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      code.push(HASH_FACTOR);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.loadThis();
      code.getField(owner, field.getName(), type);
      Type taken = LambdaClass.isPrimitive(type) ? type : Type.getType(Object.class);
      code.invokeStatic(helper(type), new Method("hashCode", Type.INT_TYPE, new Type[] {taken}));
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  /** The class whose static methods compare and hash a type. */
  private static Type helper(Type type) {
    return Type.getType(
        switch (type.getSort()) {
          case Type.BOOLEAN -> Boolean.class;
          case Type.CHAR -> Character.class;
          case Type.BYTE -> Byte.class;
          case Type.SHORT -> Short.class;
          case Type.INT -> Integer.class;
          case Type.LONG -> Long.class;
          case Type.FLOAT -> Float.class;
          case Type.DOUBLE -> Double.class;
          default -> Objects.class;
        });
  }
}
