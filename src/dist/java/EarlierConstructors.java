import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.RecordComponentVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.TypePath;
import org.objectweb.asm.TypeReference;

/**
 * Gives each compiled record the constructors that it had before its {@code @Added} components
 * came. A constructor that exists already is left alone, so the step can run twice.
 */
final class EarlierConstructors extends ClassVisitor {
  private static final String ADDED = "Ldoorprice/support/Added;";

  private final List<Component> components = new ArrayList<>();
  private final Set<String> constructors = new HashSet<>();
  private String owner;
  private boolean changed;

  private EarlierConstructors(ClassWriter writer) {
    super(Opcodes.ASM9, writer);
  }

  /** Takes the folder of the classes, and changes them in place. */
  public static void main(String[] args) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
      for (Path file : files.filter(one -> one.toString().endsWith(".class")).toList()) {
        byte[] bytes = Files.readAllBytes(file);
        if (new String(bytes, ISO_8859_1).contains(ADDED)) {
          var reader = new ClassReader(bytes);
          var writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
          var step = new EarlierConstructors(writer);
          reader.accept(step, 0);
          if (step.changed) {
            Files.write(file, writer.toByteArray());
          }
        }
      }
    }
  }

  @Override
  public void visit(
      int version, int access, String name, String signature, String parent, String[] interfaces) {
    owner = name;
    super.visit(version, access, name, signature, parent, interfaces);
  }

  @Override
  public RecordComponentVisitor visitRecordComponent(
      String name, String descriptor, String signature) {
    var next = super.visitRecordComponent(name, descriptor, signature);
    components.add(new Component(name, Type.getType(descriptor), signature, next));
    return components.get(components.size() - 1);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    if (name.equals("<init>")) {
      constructors.add(descriptor);
    }
    return super.visitMethod(access, name, descriptor, signature, exceptions);
  }

  @Override
  public void visitEnd() {
    for (int addition : components.stream().mapToInt(one -> one.addition).sorted().toArray()) {
      List<Component> earlier = components.stream().filter(one -> one.addition < addition).toList();
      if (addition > 0 && constructors.add(descriptor(earlier))) {
        writeConstructor(earlier);
        changed = true;
      }
    }
    super.visitEnd();
  }

  private void writeConstructor(List<Component> parameters) {
    String descriptor = descriptor(parameters);
    String generic = join(parameters, Component::genericType);
    String signature = generic.equals(descriptor) ? null : generic;
    MethodVisitor code = cv.visitMethod(Opcodes.ACC_PUBLIC, "<init>", descriptor, signature, null);
    for (int index = 0; index < parameters.size(); index++) {
      int parameter = TypeReference.newFormalParameterReference(index).getValue();
      for (Nullness mark : parameters.get(index).nullness) {
        code.visitTypeAnnotation(parameter, mark.path(), mark.descriptor(), true).visitEnd();
      }
    }

    var start = new Label();
    var end = new Label();
    code.visitCode();
    code.visitLabel(start);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    int slot = 1;
    for (Component component : components) {
      if (parameters.contains(component)) {
        code.visitVarInsn(component.type.getOpcode(Opcodes.ILOAD), slot);
        slot += component.type.getSize();
      } else {
        pushDefault(component.type, code);
      }
    }
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, owner, "<init>", descriptor(components), false);
    code.visitInsn(Opcodes.RETURN);
    code.visitLabel(end);

    // Editors take the parameters' names from here.
    slot = 1;
    for (Component one : parameters) {
      code.visitLocalVariable(one.name, one.type.getDescriptor(), one.signature, start, end, slot);
      slot += one.type.getSize();
    }
    code.visitMaxs(0, 0);
    code.visitEnd();
  }

  private static void pushDefault(Type type, MethodVisitor code) {
    switch (type.getDescriptor()) {
      case "Z", "B", "C", "S", "I" -> code.visitInsn(Opcodes.ICONST_0);
      case "J" -> code.visitInsn(Opcodes.LCONST_0);
      case "F" -> code.visitInsn(Opcodes.FCONST_0);
      case "D" -> code.visitInsn(Opcodes.DCONST_0);
      case "Ljava/util/List;", "Ljava/util/Map;" ->
          code.visitMethodInsn(
              Opcodes.INVOKESTATIC, type.getInternalName(), "of", "()" + type, true);
      default -> code.visitInsn(Opcodes.ACONST_NULL);
    }
  }

  private static String descriptor(List<Component> parameters) {
    return join(parameters, one -> one.type.getDescriptor());
  }

  private static String join(List<Component> parameters, Function<Component, String> type) {
    return parameters.stream().map(type).collect(Collectors.joining("", "(", ")V"));
  }

  private record Nullness(TypePath path, String descriptor) {}

  /** Notes what the class file says about one component, while it passes through unchanged. */
  private static final class Component extends RecordComponentVisitor {
    final String name;
    final Type type;
    final String signature;
    final List<Nullness> nullness = new ArrayList<>();

    /** 0 for a component that the record always had. */
    int addition;

    Component(String name, Type type, String signature, RecordComponentVisitor next) {
      super(Opcodes.ASM9, next);
      this.name = name;
      this.type = type;
      this.signature = signature;
    }

    String genericType() {
      return signature == null ? type.getDescriptor() : signature;
    }

    @Override
    public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
      AnnotationVisitor next = super.visitAnnotation(descriptor, visible);
      if (!descriptor.equals(ADDED)) {
        return next;
      }
      return new AnnotationVisitor(Opcodes.ASM9, next) {
        @Override
        public void visit(String element, Object value) {
          addition = (Integer) value;
          super.visit(element, value);
        }
      };
    }

    @Override
    public AnnotationVisitor visitTypeAnnotation(
        int reference, TypePath path, String descriptor, boolean visible) {
      if (descriptor.startsWith("Lorg/jspecify/")) {
        nullness.add(new Nullness(path, descriptor));
      }
      return super.visitTypeAnnotation(reference, path, descriptor, visible);
    }
  }
}
