package org.ravine.language.print;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.ravine.model.DataBlock;
import org.ravine.model.DataRecord;
import org.ravine.model.Declaration;
import org.ravine.model.Expression;
import org.ravine.model.NumberLiteral;
import org.ravine.model.ParameterData;
import org.ravine.model.Reference;
import org.ravine.model.SetData;
import org.ravine.model.SetDeclaration;
import org.ravine.model.StringLiteral;
import org.ravine.model.analysis.Analysis;
import org.ravine.model.analysis.Words;

/** Prints data blocks in the layouts that they were written in, with an entry or a row on each line. */
final class DataPrinter {
    private final Page page;
    private final Analysis analysis;

    DataPrinter(Page page, Analysis analysis) {
        this.page = page;
        this.analysis = analysis;
    }

    void print(DataBlock block) {
        int open;
        int values = 0;
        if (block instanceof ParameterData data) {
            parameterHead(data);
            values = data.getTargets().size();
            open = analysis.names().target(data.getTargets().get(0)) instanceof Declaration target
                    ? Math.max(0, analysis.types().arity(target))
                    : 1;
        } else {
            Reference target = ((SetData) block).getTarget();
            page.add("set " + target.getName());
            if (!target.getSubscripts().isEmpty()) {
                page.add("[").list(target.getSubscripts(), this::subscript).add("]");
            }
            open = analysis.names().target(target) instanceof SetDeclaration set
                    ? analysis.types().dimension(set)
                    : 1;
        }
        page.add(" :=");
        boolean isSet = block instanceof SetData;
        for (DataRecord part : block.getRecords()) {
            open = part.getSlice().isEmpty() ? open : Collections.frequency(part.getSlice(), Words.OPEN);
            record(
                    part,
                    isSet,
                    part.equals(block.getRecords().get(0)),
                    part.getColumns().isEmpty()
                            ? open + values
                            : part.getColumns().size() + 1);
        }
    }

    private void subscript(Expression literal) {
        if (literal instanceof NumberLiteral number) {
            page.add(Words.literal(number.getValue()));
        } else if (literal instanceof StringLiteral string) {
            page.add(Words.item(string.getValue()));
        } else {
            new ExpressionPrinter(page).value(literal);
        }
    }

    private void parameterHead(ParameterData data) {
        String fallback = data.getFallback() == null ? "" : " default " + data.getFallback();
        String names = data.getTargets().stream().map(Reference::getName).collect(Collectors.joining(" "));
        String set = data.getSet() == null ? "" : data.getSet().getName() + " : ";
        page.add(data.isTabbing() ? "param" + fallback + " : " + set + names : "param " + names + fallback);
    }

    private void record(DataRecord part, boolean isSet, boolean isFirst, int width) {
        if (!part.getSlice().isEmpty()) {
            page.line().add("    " + (isSet ? "(" : "[") + String.join(", ", part.getSlice()) + (isSet ? ")" : "]"));
        }
        if (!part.getColumns().isEmpty()) {
            page.line()
                    .add("    " + (part.isTransposed() ? "(tr) : " : ": ") + String.join(" ", part.getColumns())
                            + " :=");
        } else if (part.getSlice().isEmpty() && !isFirst) {
            // Without it, the items would be further rows of a matrix before them.
            page.add(",");
        }
        List<String> items = part.getItems();
        for (int k = 0; k < items.size(); k++) {
            (width > 1 && k % width == 0 ? page.line().add("    ") : page.gap()).add(items.get(k));
        }
    }
}
