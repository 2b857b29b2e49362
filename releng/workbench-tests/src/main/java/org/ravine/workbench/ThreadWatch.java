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

    /**
     * All that the UI thread may call: the editing core's values, the getters of a finished solve and of the catalog,
     * and the name and the place of one row or column.
     */
    private static final Pattern ALLOWED = Pattern.compile(String.join(
            "|",
            "org\\.ravine\\.editing\\.[A-Z][^.]*\\.[^.]*",
            ".*Run\\.(snapshot|instance|problem|conflicts|shifts)",
            ".*Snapshot\\.(text|options|penalties|refusals|solvers)",
            ".*\\.(name|position)"));

    /** Woven code can only reach what is static. */
    private static final Set<String> ON_UI_THREAD = ConcurrentHashMap.newKeySet();

    private static final Set<String> ELSEWHERE = ConcurrentHashMap.newKeySet();

    /** Called by the woven methods. */
    public static void enter(String bundle) {
        if (Thread.currentThread().getName().equals("main")) {
            // The outermost watched method is the one that the plugin called.
            StackWalker.getInstance()
                    .walk(frames -> frames.map(frame -> frame.getClassName() + "." + frame.getMethodName())
                            .filter(WATCHED.asMatchPredicate())
                            .reduce((inner, outer) -> outer))
                    .ifPresent(ON_UI_THREAD::add);
        } else if (!ELSEWHERE.contains(bundle)) {
            ELSEWHERE.add(bundle);
        }
    }

    static boolean hasSeenUiThread() {
        return !ON_UI_THREAD.isEmpty();
    }

    static List<String> forbiddenOnUiThread() {
        return ON_UI_THREAD.stream()
                .filter(ALLOWED.asMatchPredicate().negate())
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
                        visitMethodInsn(
                                Opcodes.INVOKESTATIC,
                                Type.getInternalName(ThreadWatch.class),
                                "enter",
                                "(Ljava/lang/String;)V",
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
