package org.relayloop.internal.emt;

import java.lang.invoke.MethodHandles;
import java.util.Optional;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes {@link LoopedStage}'s loops out for one pattern, as a class with no table and no branch. The nodes' values
 * then stay in registers, which makes a small circuit several times as fast.
 */
final class StageCompiler {
    /** HotSpot leaves a longer method to its interpreter. */
    private static final int MOST_BYTES = 8000;

    // The local variables: the arguments, a branch's source, and then a double for each node.
    private static final int COEFFICIENTS = 1;
    private static final int WEIGHTS = 2;
    private static final int FACTORS = 3;
    private static final int START = 4;
    private static final int STATE = 5;
    private static final int VOLTAGES = 6;
    private static final int SOURCE = 7;
    private static final int NODES = 9;

    private final StagePattern pattern;
    private final MethodVisitor code;

    private StageCompiler(StagePattern pattern, MethodVisitor code) {
        this.pattern = pattern;
        this.code = code;
    }

    /** Returns nothing for a pattern that is too large to gain. */
    static Optional<Stage> compile(StagePattern pattern) {
        int terms = pattern.branches().stream()
                .mapToInt(branch -> branch.places().size())
                .sum();
        if (8 * (terms + pattern.rows().size()) > MOST_BYTES) {
            return Optional.empty();
        }
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        String stage = Type.getInternalName(Stage.class);
        type.visit(Opcodes.V17, Opcodes.ACC_FINAL, stage + "Compiled", null, "java/lang/Object", new String[] {stage});
        MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        finish(constructor);
        StageCompiler compiler = new StageCompiler(
                pattern, type.visitMethod(Opcodes.ACC_PUBLIC, "solve", "([D[D[D[D[D[D)V", null, null));
        compiler.gatherSources();
        compiler.substitute();
        compiler.findStates();
        finish(compiler.code);
        byte[] bytes = type.toByteArray();
        return bytes.length > MOST_BYTES ? Optional.empty() : Optional.of(instantiate(bytes));
    }

    private static void finish(MethodVisitor method) {
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
    }

    private static Stage instantiate(byte[] bytes) {
        try {
            return MethodHandles.lookup()
                    .defineHiddenClass(bytes, true)
                    .lookupClass()
                    .asSubclass(Stage.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a compiled stage does not load", e);
        }
    }

    private void gatherSources() {
        for (int node = 0; node < pattern.nodes(); node++) {
            code.visitInsn(Opcodes.DCONST_0);
            storeNode(node);
        }
        for (int b = 0, term = 0;
                b < pattern.branches().size();
                term += pattern.branches().get(b++).places().size()) {
            StagePattern.Row branch = pattern.branches().get(b);
            if (branch.stores()) {
                timesStart(b, Stage.SOURCE_OF_START);
                coefficient(b, Stage.SOURCE);
                code.visitInsn(Opcodes.DADD);
                code.visitVarInsn(Opcodes.DSTORE, SOURCE);
                for (int k = 0; k < branch.places().size(); k++) {
                    loadNode(branch.places().get(k));
                    code.visitVarInsn(Opcodes.DLOAD, SOURCE);
                    weigh(term + k, branch.signs().get(k), Opcodes.DSUB, Opcodes.DADD);
                    storeNode(branch.places().get(k));
                }
            }
        }
    }

    private void substitute() {
        int entries = pattern.rows().size();
        for (int k = 0; k < entries; k++) {
            eliminate(pattern.rows().get(k), k, pattern.columns().get(k));
        }
        for (int node = 0; node < pattern.nodes(); node++) {
            loadNode(node);
            load(FACTORS, entries + node);
            code.visitInsn(Opcodes.DMUL);
            storeNode(node);
        }
        for (int k = entries - 1; k >= 0; k--) {
            eliminate(pattern.columns().get(k), k, pattern.rows().get(k));
        }
        for (int node = pattern.nodes() - 1; node >= 0; node--) {
            address(VOLTAGES, node);
            loadNode(node);
            code.visitInsn(Opcodes.DASTORE);
        }
    }

    private void eliminate(int target, int factor, int known) {
        loadNode(target);
        load(FACTORS, factor);
        loadNode(known);
        code.visitInsn(Opcodes.DMUL);
        code.visitInsn(Opcodes.DSUB);
        storeNode(target);
    }

    private void findStates() {
        for (int b = 0, term = 0; b < pattern.branches().size(); b++) {
            StagePattern.Row branch = pattern.branches().get(b);
            address(STATE, b);
            code.visitInsn(Opcodes.DCONST_0);
            for (int k = 0; k < branch.places().size(); k++) {
                loadNode(branch.places().get(k));
                weigh(term++, branch.signs().get(k), Opcodes.DADD, Opcodes.DSUB);
            }
            coefficient(b, Stage.STATE_OF_VOLTAGE);
            code.visitInsn(Opcodes.DMUL);
            if (branch.stores()) {
                timesStart(b, Stage.STATE_OF_START);
                code.visitInsn(Opcodes.DADD);
            }
            if (branch.driven()) {
                coefficient(b, Stage.STATE_OFFSET);
                code.visitInsn(Opcodes.DADD);
            }
            for (int operation : new int[] {Opcodes.DADD, Opcodes.DSUB}) {
                code.visitLdcInsn(Stage.FLUSH);
                code.visitInsn(operation);
            }
            code.visitInsn(Opcodes.DASTORE);
        }
    }

    /** Joins the top of the stack, times a term's weight, to the value below it. */
    private void weigh(int term, int sign, int operation, int opposite) {
        if (sign == 0) {
            load(WEIGHTS, term);
            code.visitInsn(Opcodes.DMUL);
        }
        code.visitInsn(sign < 0 ? opposite : operation);
    }

    private void timesStart(int branch, int coefficient) {
        coefficient(branch, coefficient);
        load(START, branch);
        code.visitInsn(Opcodes.DMUL);
    }

    private void coefficient(int branch, int which) {
        load(COEFFICIENTS, Stage.PER_BRANCH * branch + which);
    }

    private void load(int array, int index) {
        address(array, index);
        code.visitInsn(Opcodes.DALOAD);
    }

    private void address(int array, int index) {
        code.visitVarInsn(Opcodes.ALOAD, array);
        code.visitIntInsn(index <= Byte.MAX_VALUE ? Opcodes.BIPUSH : Opcodes.SIPUSH, index);
    }

    private void loadNode(int node) {
        code.visitVarInsn(Opcodes.DLOAD, NODES + 2 * node);
    }

    private void storeNode(int node) {
        code.visitVarInsn(Opcodes.DSTORE, NODES + 2 * node);
    }
}
