package org.ravine.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.impl.EValidatorRegistryImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.model.Model;
import org.ravine.model.ModelPackage;
import org.ravine.model.Reference;
import org.ravine.model.Variable;
import org.ravine.model.source.SourceText;
import org.ravine.model.validation.Validation;

class ValidatorsTest {
    private static List<String> check(String model) {
        return Validation.load().check("m.mod", new Folder().open(model), Monitor.NONE).diagnostics().stream()
                .map(found ->
                        (found.isError() ? "error " : "") + found.position().column() + ": " + found.message())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            var x; minimize o: z;                                | error 20: 'z' is not declared
            var x{1..2}; minimize o: x[1, 2];                    | error 26: 'x' takes 1 subscript, not 2
            var x; param p; minimize o: x; data; param p := 1;   | 14: 'p' is never used
            var x; param p; minimize o: p * x;                   | error 14: there are no data for p
            param p; solve; display p;                           | 7: there are no data for p
            param p > 1; solve; display p; data; param p := 0;   | 49: p is 0, but must be > 1
            var x{i in 1..2} >= i, <= 1; minimize o: x[1] + x[2]; | 5: x[2] must be at least 2 but at most 1
            var x integer >= 0.2 <= 0.8; minimize o: x; | 5: x is integer, but there is no integer from 0.2 to 0.8
            var x; c: 2 <= x <= 1;                               | 8: c must be at least 2 but at most 1
            var x; c: x - x >= 1;                                | 8: c has no variables, and never holds
            var x; c: sum{i in {}} x <= 1;                       | 8: c has no variables, and always holds
            var x; var y; c: x + 3 * y <= 1; d: -0.1 * x >= 0.3 * y; | 34: d limits the same sum as c, in the same way
            var x; var y; c: 1e-4 * x + 1e6 * y <= 1; | 15: the coefficients of c are badly scaled: from 0.0001 on x
            var x; var y; c: 1e-4 * x <= 1; d: 1e6 * y <= 1; | 33: the coefficients of the constraints are badly scaled
            var x <= 1e30; minimize o: x;                        | 5: x has a finite limit of 1e15 or more
            var x; var y; minimize o: x^2 + y^2 + 2.001 * x * y; | 24: o is not convex
            var x; maximize o: x^2;                              | 17: o is not concave
            var x >= -2 <= 2 := 1; minimize o: x^3 + x^2;        | 33: o is not convex
            """)
    void findsOneThing(String model, String finding) {
        assertThat(check(model)).singleElement().asString().startsWith(finding);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "var x; var y; minimize o: (1e4 * x - 0.3 * y)^2; c: x + y <= 1; d: x + y >= 0;",
                "var x >= 1; var y >= 1; maximize o: log(x) + sqrt(y) - x^2; c: x * y <= 4; d: x^2 <= 4;",
                "var x >= 0 <= 2; minimize o: x^3;",
                "var x; minimize o: x^4 - x^2 + x^2; c: x^2 >= 1;",
                "set S; param p{S}; solve; display p; data; set S := ;"
            })
    void findsNothingInASoundModel(String model) {
        assertThat(check(model)).isEmpty();
    }

    @Test
    void listsOnlyTheFirstOfManyWarnings() {
        List<String> findings = check("c{i in 1..500}: 0 <= i;");
        assertThat(findings).hasSize(21);
        assertThat(findings.get(20)).contains("480 more warnings are not listed");
    }

    @Test
    void checksAProblemThatHasNoAlgebra() {
        Problem problem = Problem.builder(SparseMatrix.ofRows(new double[] {1}, new double[] {2}))
                .rowBounds(Values.of(1, 1), Values.of(2, 2))
                .build();
        assertThat(Validation.load().check("p.mps", () -> problem, Monitor.NONE).diagnostics())
                .singleElement()
                .hasToString("p.mps: r2 limits the same sum as r1, in the same way");
    }

    @Test
    void surfacesAsEmfDiagnostics() {
        Model model = MathProg.parse(new SourceText("m", "var x >= 2, <= 1; minimize o: x;"));
        EValidator.Registry registry = new EValidatorRegistryImpl();
        registry.put(ModelPackage.eINSTANCE, Validation.load().validator());
        var warned = new Diagnostician(registry).validate(model);
        assertThat(warned.getSeverity()).isEqualTo(org.eclipse.emf.common.util.Diagnostic.WARNING);
        assertThat(warned.getChildren().get(0).getData().get(0))
                .isSameAs(model.getStatements().get(0));

        ((Variable) model.getStatements().get(0)).setName("y");
        var failed = new Diagnostician(registry).validate(model);
        assertThat(failed.getSeverity()).isEqualTo(org.eclipse.emf.common.util.Diagnostic.ERROR);
        assertThat(failed.getChildren().get(0).getData().get(0)).isInstanceOf(Reference.class);
    }
}
