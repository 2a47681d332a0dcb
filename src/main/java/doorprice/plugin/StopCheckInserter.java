package doorprice.plugin;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Rewrites a plug-in's class to check the {@link StopSignal} in every method and loop. Java cannot
 * kill a thread, so without this each game that a spinning policy lost would keep a core busy.
 */
final class StopCheckInserter extends ClassVisitor {
  private static final String STOP_SIGNAL = Type.getInternalName(StopSignal.class);

  private StopCheckInserter(ClassWriter writer) {
    super(Opcodes.ASM9, writer);
  }

  static byte[] rewrite(byte[] bytecode) {
    try {
      // The added calls take and leave nothing on the stack, so the frames stay as they are.
      var writer = new ClassWriter(0);
      new ClassReader(bytecode).accept(new StopCheckInserter(writer), 0);
      return writer.toByteArray();
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      // Newer than ASM knows, too large to add to, or broken: the JVM judges it as it is.
      return bytecode;
    }
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    return new Checked(super.visitMethod(access, name, descriptor, signature, exceptions));
  }

  private static final class Checked extends MethodVisitor {
    private final Set<Label> passed = new HashSet<>();

    Checked(MethodVisitor method) {
      super(Opcodes.ASM9, method);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      check();
    }

    @Override
    public void visitLabel(Label label) {
      passed.add(label);
      super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      if (passed.contains(target)) {
        check();
      }
      super.visitJumpInsn(opcode, target);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      boolean exits = owner.equals("java/lang/System") && name.equals("exit");
      super.visitMethodInsn(opcode, exits ? STOP_SIGNAL : owner, name, descriptor, isInterface);
    }

    private void check() {
      super.visitMethodInsn(Opcodes.INVOKESTATIC, STOP_SIGNAL, "check", "()V", false);
    }
  }
}
