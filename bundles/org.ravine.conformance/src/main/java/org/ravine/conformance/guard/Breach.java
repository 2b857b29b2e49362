package org.ravine.conformance.guard;

/** Ends a check as failed. It holds text alone, so that it keeps no class of the solver alive. */
public final class Breach extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean hung;

    public Breach(String reason) {
        this(reason, false);
    }

    private Breach(String reason, boolean hung) {
        super(reason, null, false, false);
        this.hung = hung;
    }

    /** The fault of code that is still running, and has been given up. */
    public static Breach hang(String reason) {
        return new Breach(reason, true);
    }

    public static void unless(boolean condition, String reason) {
        if (!condition) {
            throw new Breach(reason);
        }
    }

    public boolean isHang() {
        return hung;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    /** Runs a part of a check, and puts its name before the reason if it fails. */
    public static void within(String part, Runnable work) {
        try {
            work.run();
        } catch (Breach e) {
            throw new Breach(part + ": " + e.reason(), e.hung);
        } catch (Skip e) {
            throw e;
        } catch (RuntimeException e) {
            throw new Breach(part + ": " + thrown(e).reason());
        }
    }

    /** Names an exception and its place. */
    static Breach thrown(Throwable e) {
        try {
            for (StackTraceElement frame : e.getStackTrace()) {
                if (frame.getModuleName() == null) {
                    return new Breach("it threw " + e + " at " + frame.getClassName() + "." + frame.getMethodName()
                            + "(" + frame.getFileName() + ":" + frame.getLineNumber() + ")");
                }
            }
            return new Breach("it threw " + e);
        } catch (RuntimeException | Error speechless) {
            return new Breach("it threw " + e.getClass().getName());
        }
    }
}
