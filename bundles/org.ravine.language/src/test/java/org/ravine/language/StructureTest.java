package org.ravine.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.ravine.model.Check;
import org.ravine.model.Expression;
import org.ravine.model.Model;
import org.ravine.model.Operator;
import org.ravine.model.Reference;
import org.ravine.model.analysis.Analysis;
import org.ravine.model.analysis.Finding;
import org.ravine.model.analysis.Structure;
import org.ravine.model.document.Nodes;
import org.ravine.model.source.SourceText;

/** The passes of the analysis walk a model without EMF's reflection, and must meet the same nodes. */
class StructureTest {
    @Test
    void everyReferenceThatEmfFindsIsResolvedAndChecked() {
        Model model = MathProg.parse(new SourceText("m", Samples.models().get(0)));
        List<Reference> references = new ArrayList<>();
        for (EObject node : (Iterable<EObject>) model::eAllContents) {
            if (node instanceof Reference reference) {
                references.add(reference);
            }
        }
        assertThat(new Analysis(model).names().references())
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(references);
        for (Reference reference : references) {
            String name = reference.getName();
            reference.setName(null);
            assertThat(Structure.faults(model)).extracting(Finding::node).containsExactly(reference);
            reference.setName(name);
        }
    }

    @Test
    void theLimitOfDepthIsExactWhateverStandsBeside() {
        assertThat(Structure.faults(nested(Structure.MAX_DEPTH))).isEmpty();
        assertThat(Structure.faults(nested(Structure.MAX_DEPTH + 1)))
                .extracting(finding -> finding.diagnostic().message())
                .singleElement()
                .asString()
                .endsWith(Structure.tooDeep());
    }

    /** A statement lies at depth 1, and its expression at 2. */
    private static Model nested(int depth) {
        Expression sum = Nodes.number(1);
        for (int level = depth; level > 2; level--) {
            sum = Nodes.operation(Operator.PLUS, List.of(Nodes.number(1), sum, Nodes.number(1)));
        }
        Model model = MathProg.parse(new SourceText("m", "check: 1 + 2; check: 1; check: 3 * (4 + 5);"));
        ((Check) model.getStatements().get(1)).setCondition(sum);
        return model;
    }
}
