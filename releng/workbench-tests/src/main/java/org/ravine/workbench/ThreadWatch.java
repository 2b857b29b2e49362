package org.ravine.workbench;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;

/**
 * Proves on which threads the work is done. As each class of the parser, the model, the engine and the solvers is
 * loaded, every method of it is made to say whether the UI thread called it.
 */
public final class ThreadWatch implements BundleActivator, WeavingHook {
    private static final Pattern WATCHED =
            Pattern.compile("org\\.ravine\\.(?!api\\.|eclipse\\.|workbench\\.|report\\.).*");

    /** The values that the editing core hands over, and the getters of a finished solve, are for the UI to read. */
    private static final Pattern HANDED_OVER = Pattern.compile("org\\.ravine\\.editing\\.[^.]*\\.[^.]*");

    /** Woven code can only reach what is static. */
    private static final Set<String> ON_UI_THREAD = ConcurrentHashMap.newKeySet();

    private static final Set<String> ELSEWHERE = ConcurrentHashMap.newKeySet();

    /** Called by the woven methods. */
    public static void enter(String bundle, String method) {
        if (Thread.currentThread().getName().equals("main")) {
            ON_UI_THREAD.add(method);
        } else if (!ELSEWHERE.contains(bundle)) {
            ELSEWHERE.add(bundle);
        }
    }

    static List<String> methodsOnUiThread() {
        return ON_UI_THREAD.stream()
                .filter(HANDED_OVER.asMatchPredicate().negate())
                .sorted()
                .toList();
    }

    static Set<String> bundlesOnOtherThreads() {
        return Set.copyOf(ELSEWHERE);
    }

    @Override
    public void start(BundleContext context) {
        context.registerService(WeavingHook.class, this, null);
    }

    @Override
    public void stop(BundleContext context) {}

    @Override
    public void weave(WovenClass woven) {
        if (!WATCHED.matcher(woven.getClassName()).matches()) {
            return;
        }
        String bundle = woven.getBundleWiring().getBundle().getSymbolicName();
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        ClassVisitor weaver = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                return new MethodVisitor(Opcodes.ASM9, super.visitMethod(access, name, type, generic, thrown)) {
                    @Override
                    public void visitCode() {
                        super.visitCode();
                        visitLdcInsn(bundle);
                        visitLdcInsn(woven.getClassName() + "." + name);
                        visitMethodInsn(
                                Opcodes.INVOKESTATIC,
                                Type.getInternalName(ThreadWatch.class),
                                "enter",
                                "(Ljava/lang/String;Ljava/lang/String;)V",
                                false);
                    }
                };
            }
        };
        new ClassReader(woven.getBytes()).accept(weaver, 0);
        woven.setBytes(writer.toByteArray());
        woven.getDynamicImports().add(ThreadWatch.class.getPackageName());
    }
}
