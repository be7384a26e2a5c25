package fcpad.cli.link;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Rewrites the packaged jar, so that a class-data archive can hold all its code ready to run. */
public final class JarLinker {
  private static final String SUFFIX = ".class";

  private JarLinker() {}

  /** The one argument is the jar to rewrite. */
  public static void main(String[] args) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]))) {
      Map<String, ClassNode> own = new TreeMap<>();
      for (Path path : classFiles(jar)) {
        ClassReader file = new ClassReader(Files.readAllBytes(path));
        if (file.getClassName().startsWith("fcpad/")) {
          ClassNode type = new ClassNode();
          file.accept(type, 0);
          own.put(type.name, type);
        } else if (OldClassFiles.isOld(file)) {
          Files.write(path, OldClassFiles.renew(file));
        }
      }
      for (ClassNode type : link(own)) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        Files.write(jar.getPath(type.name + SUFFIX), writer.toByteArray());
      }
    }
  }

  private static List<Path> classFiles(FileSystem jar) throws IOException {
    try (Stream<Path> files = Files.walk(jar.getPath("/"))) {
      return files.filter(file -> file.toString().endsWith(SUFFIX)).sorted().toList();
    }
  }

  /** Gives the same types, and a new one for each lambda. */
  private static List<ClassNode> link(Map<String, ClassNode> types) {
    List<ClassNode> all = new ArrayList<>(types.values());
    for (ClassNode type : types.values()) {
      // A lambda's body is private, so its class must join the nest.
      ClassNode host =
          type.nestHostClass == null ? type : requireNonNull(types.get(type.nestHostClass));
      int count = 0;
      for (MethodNode method : type.methods) {
        InlineMarks.translate(method);
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
          if (instruction instanceof InvokeDynamicInsnNode site) {
            if (LambdaClass.canReplace(site)) {
              LambdaClass lambda = new LambdaClass(type.name + "$Lambda" + ++count, site);
              all.add(lambda.defineIn(host));
              method.instructions.set(site, lambda.creation());
            } else if (RecordMethods.canReplace(site)) {
              RecordMethods.rewrite(method, site);
            }
          } else if (instruction instanceof MethodInsnNode call) {
            ComparatorCalls.redirect(call);
          }
        }
      }
    }
    return all;
  }
}
