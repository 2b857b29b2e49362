package org.ravine.model.expand;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.ravine.model.Call;
import org.ravine.model.algebra.Elementary;
import org.ravine.model.analysis.Builtin;
import org.ravine.model.analysis.Decimals;
import org.ravine.model.values.Dice;
import org.ravine.model.values.Members;
import org.ravine.model.values.Times;

/** Compiles the call of a built-in function on numbers and symbols. */
final class Calls {
    private final Context context;
    private final Call call;
    private final Builtin function;

    Calls(Context context, Call call) {
        this.context = context;
        this.call = call;
        function = Builtin.named(call.getFunction()).orElseThrow();
        if (function.takes() == Builtin.Takes.CHANCE) {
            context.scope.draw();
        }
    }

    /** The function of a call that may take variables. */
    static Elementary elementary(Call call) {
        Builtin function = Builtin.named(call.getFunction()).orElseThrow();
        return function == Builtin.ATAN && call.getArguments().size() == 2
                ? Elementary.ATAN2
                : Elementary.valueOf(function.name());
    }

    private DoubleSupplier number(int argument, double otherwise) {
        return argument < call.getArguments().size()
                ? context.scalars.number(call.getArguments().get(argument))
                : () -> otherwise;
    }

    private Supplier<String> text(int argument) {
        return context.scalars.text(call.getArguments().get(argument));
    }

    DoubleSupplier number() {
        if (function.takes() == Builtin.Takes.FORMULAS) {
            return mathematical();
        } else if (function == Builtin.CARD) {
            Supplier<Members> set = context.sets.of(call.getArguments().get(0));
            return () -> (double) set.get().size();
        } else if (function == Builtin.LENGTH) {
            Supplier<String> text = text(0);
            return () -> (double) text.get().codePoints().count();
        } else if (function == Builtin.STR2TIME) {
            Supplier<String> text = text(0);
            Supplier<String> format = text(1);
            return () -> timely(() -> Times.parse(text.get(), format.get()));
        }
        DoubleSupplier first = number(0, 0);
        DoubleSupplier second = number(1, function.takes() == Builtin.Takes.CHANCE ? 1 : 0);
        return () -> Scalars.defined(apply(first.getAsDouble(), second.getAsDouble()), call);
    }

    private double apply(double a, double b) {
        Dice dice = context.dice;
        return switch (function) {
            case CEIL -> Math.ceil(a);
            case FLOOR -> Math.floor(a);
            case ROUND, TRUNC -> shortened(a, whole(b));
            case GMTIME -> (double) Instant.now().getEpochSecond();
            case IRAND224 -> dice.next() % (1 << 24);
            case NORMAL01, NORMAL -> a + b * dice.normal();
            default -> {
                if (a >= b) {
                    throw new Fault(call, "the first limit of Uniform must be below the second");
                }
                double share = dice.uniform();
                yield a * (1 - share) + b * share;
            }
        };
    }

    /** A half rounds upward. */
    private double shortened(double value, double decimals) {
        double scale = StrictMath.pow(10, decimals);
        double scaled = value * scale;
        if (!(Math.abs(scaled) < 0x1p52)) {
            return value;
        }
        double whole = function == Builtin.ROUND ? Math.floor(scaled + 0.5) : (double) (long) scaled;
        return whole == 0 ? 0 : whole / scale;
    }

    private double whole(double value) {
        if (value != Math.rint(value)) {
            throw new Fault(call, function.word() + " needs a whole number, not " + Decimals.general(value));
        }
        return value;
    }

    private DoubleSupplier mathematical() {
        Elementary elementary = elementary(call);
        DoubleSupplier[] arguments =
                call.getArguments().stream().map(context.scalars::number).toArray(DoubleSupplier[]::new);
        return () -> {
            double first = arguments[0].getAsDouble();
            double value = arguments.length > 1 || function == Builtin.MIN || function == Builtin.MAX
                    ? first
                    : elementary.value(first, 0, 0);
            for (int k = 1; k < arguments.length; k++) {
                value = elementary.value(value, arguments[k].getAsDouble(), 0);
            }
            if (Double.isNaN(value) || (Double.isInfinite(value) && Double.isFinite(first) && arguments.length == 1)) {
                throw Scalars.undefined(function.word() + "(" + Decimals.general(first) + ")", call);
            }
            return value;
        };
    }

    Supplier<String> text() {
        if (function == Builtin.TIME2STR) {
            DoubleSupplier time = number(0, 0);
            Supplier<String> format = text(1);
            return () -> context.text(timely(() -> Times.format(time.getAsDouble(), format.get())), call);
        }
        Supplier<String> text = text(0);
        DoubleSupplier start = number(1, 0);
        DoubleSupplier length = call.getArguments().size() > 2 ? number(2, 0) : null;
        return () -> {
            int[] letters = text.get().codePoints().toArray();
            double from = whole(start.getAsDouble()) - 1;
            double count = length == null ? letters.length - from : whole(length.getAsDouble());
            if (!(from >= 0 && count >= 0 && from + count <= letters.length)) {
                throw new Fault(call, "this reaches outside a text of " + letters.length + " characters");
            }
            return context.text(new String(letters, (int) from, (int) count), call);
        };
    }

    private <T> T timely(Supplier<T> conversion) {
        try {
            return conversion.get();
        } catch (DateTimeException e) {
            throw new Fault(call, String.valueOf(e.getMessage()));
        }
    }
}
