package org.ravine.model.expand;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.ravine.api.Diagnostic;
import org.ravine.model.DataBlock;
import org.ravine.model.DataRecord;
import org.ravine.model.ParameterData;
import org.ravine.model.SetData;
import org.ravine.model.analysis.Finding;
import org.ravine.model.analysis.Words;
import org.ravine.model.source.Span;
import org.ravine.model.values.Atoms;

/** Reads one data block, in any of its layouts, into its sets or parameters. */
final class DataLoader {
    private final Context context;
    private final DataBlock block;
    private final int dimension;

    /** The key that is being filled: the slice's own subscripts, and the latest ones at its open places. */
    private final long[] key;

    private int[] open;
    private boolean isTransposed;

    /** The items of a record, with their places in the text. */
    private record Items(DataRecord source, List<String> texts) implements Origin {
        @Override
        public Finding error(int place, String message) {
            return span(place)
                    .map(span -> new Finding(source, Finding.at(Diagnostic.Severity.ERROR, span, message)))
                    .orElseGet(() -> Finding.error(source, message));
        }

        @Override
        public Optional<Span> span(int place) {
            int[] offsets = source.getOffsets();
            if (offsets == null || source.getSpan() == null || place < 0 || place >= offsets.length) {
                return Optional.empty();
            }
            int start = offsets[place];
            return Optional.of(new Span(
                    source.getSpan().source(), start, start + texts.get(place).length()));
        }
    }

    private DataLoader(Context context, DataBlock block, int dimension) {
        this.context = context;
        this.block = block;
        this.dimension = dimension;
        key = new long[dimension];
        open = IntStream.range(0, dimension).toArray();
    }

    static void load(Context context, DataBlock block) {
        if (block instanceof SetData data) {
            SetEntity set = (SetEntity) context.entity(data.getTarget());
            Given members = new Given(set.dimension);
            new DataLoader(context, block, set.dimension).members(members);
            set.give(context.scalars.key(data.getTarget().getSubscripts()).get(), members, data.getTarget());
        } else if (block instanceof ParameterData data) {
            List<Valued> targets = data.getTargets().stream()
                    .map(target -> (Valued) context.entity(target))
                    .toList();
            new DataLoader(context, block, targets.get(0).domain.arity()).values(data, targets);
        }
    }

    private void members(Given members) {
        for (DataRecord part : block.getRecords()) {
            Items items = begin(part);
            if (open.length == 0 && !part.getSlice().isEmpty()) {
                addMember(members, items, -1);
                open = IntStream.range(0, dimension).toArray();
            }
            if (part.getColumns().isEmpty()) {
                list(items, 0, place -> addMember(members, items, place - open.length));
                continue;
            }
            matrix(items, place -> {
                String mark = items.texts().get(place);
                if (mark.equals("+")) {
                    addMember(members, items, place);
                } else if (!mark.equals("-")) {
                    context.errors.add(items.error(place, "a set's matrix holds + and -, not " + mark));
                }
            });
        }
    }

    private void addMember(Given members, Items items, int place) {
        context.steps.spend(1);
        if (members.has(key)) {
            context.errors.add(items.error(place, members.repeated(key, context.atoms.tuple(key))));
        } else {
            members.put(key, 0, items, place);
        }
    }

    private void values(ParameterData data, List<Valued> targets) {
        targets.forEach(target -> setDefault(data, target));
        Given members = new Given(dimension);
        for (DataRecord part : block.getRecords()) {
            Items items = begin(part);
            if (!part.getColumns().isEmpty()) {
                if (data.isTabbing()) {
                    throw new Fault(part, "a block for several parameters is one list, without matrices");
                }
                matrix(items, place -> give(targets.get(0), items, place));
                continue;
            }
            list(items, targets.size(), place -> {
                if (data.getSet() != null) {
                    addMember(members, items, place - open.length);
                }
                for (int k = 0; k < targets.size(); k++) {
                    give(targets.get(k), items, place + k);
                }
            });
        }
        if (data.getSet() != null) {
            ((SetEntity) context.entity(data.getSet())).give(new long[0], members, data.getSet());
        }
    }

    private void setDefault(ParameterData data, Valued target) {
        if (data.getFallback() == null) {
            return;
        } else if (target.hasOwnDefault() || target.blockDefault != null) {
            throw new Fault(data, target.declaration.getName() + " already has a default");
        }
        target.blockDefault = value(target, data.getFallback());
        if (!target.isSymbolic() && !Atoms.isNumber(target.blockDefault)) {
            throw new Fault(data, "the default must be a number, not " + data.getFallback());
        }
    }

    private void give(Valued target, Items items, int place) {
        String item = items.texts().get(place);
        if (item.equals(Words.NO_VALUE)) {
            return;
        }
        long value = value(target, item);
        if (target.isSymbolic() || Atoms.isNumber(value)) {
            target.give(key, value, items, place);
        } else {
            throw new Fault(items.error(place, target.name(key) + " must be a number, not " + item + shifted()));
        }
    }

    private String shifted() {
        return dimension == 0 ? "" : "; is an item before it missing or extra?";
    }

    private long value(Valued target, String item) {
        boolean isInfinite = !target.isSymbolic() && item.endsWith(Words.INFINITY) && item.matches("[-+]?Infinity");
        return isInfinite ? Atoms.of(Double.parseDouble(item)) : atom(item);
    }

    private long atom(String item) {
        double number = Words.number(item);
        if (Double.isInfinite(number)) {
            throw new Fault(block, "the number " + item + " is too large");
        }
        return Double.isNaN(number) ? context.symbol(Words.unquoted(item)) : Atoms.of(number);
    }

    private Items begin(DataRecord part) {
        List<String> slice = part.getSlice();
        if (!slice.isEmpty()) {
            if (slice.size() != dimension) {
                throw new Fault(
                        part,
                        "this needs " + dimension + (dimension == 1 ? " component" : " components") + ", not "
                                + slice.size());
            }
            open = IntStream.range(0, dimension)
                    .filter(k -> slice.get(k).equals(Words.OPEN))
                    .toArray();
            Arrays.setAll(key, k -> slice.get(k).equals(Words.OPEN) ? 0 : atom(slice.get(k)));
            isTransposed = false;
        }
        isTransposed |= part.isTransposed();
        return new Items(part, part.getItems());
    }

    /** Calls the taker for each entry, with the place just after its subscripts. */
    private void list(Items items, int values, IntConsumer taker) {
        int width = open.length + values;
        int count = items.texts().size();
        for (int at = 0; at < count; at += width) {
            if (at + width > count) {
                throw new Fault(items.error(at, "the last entry has " + (count - at) + " of its " + width + " items"));
            }
            for (int k = 0; k < open.length; k++) {
                key[open[k]] = atom(items.texts().get(at + k));
            }
            taker.accept(at + open.length);
        }
    }

    private void matrix(Items items, IntConsumer taker) {
        if (open.length != 2) {
            throw new Fault(items.source(), "a matrix gives 2 subscripts, but this place takes " + open.length);
        }
        long[] heads =
                items.source().getColumns().stream().mapToLong(this::atom).toArray();
        int count = items.texts().size();
        for (int at = 0; at < count; at += heads.length + 1) {
            if (at + heads.length >= count) {
                throw new Fault(items.error(
                        at, "the last row has " + (count - at - 1) + " of its " + heads.length + " values"));
            }
            key[open[isTransposed ? 1 : 0]] = atom(items.texts().get(at));
            for (int k = 0; k < heads.length; k++) {
                key[open[isTransposed ? 0 : 1]] = heads[k];
                taker.accept(at + 1 + k);
            }
        }
    }
}
