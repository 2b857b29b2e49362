package org.ravine.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.ravine.model.Model;
import org.ravine.model.ModelPackage;
import org.ravine.model.embed.Models;
import org.ravine.model.source.SourceText;

/** The stored samples, which every release must open. They are never regenerated: a new construct gets a new file. */
class StoredFormTest {
    private static final Path SAMPLES = Path.of("src/test/resources");

    private static Model load(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Models.load(file.toString(), in);
        }
    }

    @Test
    void theRestOfTheFirstStoredFormOpens() throws IOException {
        Model parsed = MathProg.parse(new SourceText("rest.mod", Files.readString(SAMPLES.resolve("rest.mod"))));
        assertThat(MathProg.print(load(SAMPLES.resolve("rest-1.xmi")))).isEqualTo(MathProg.print(parsed));
    }

    @Test
    void theSamplesHoldEveryClassFeatureAndLiteral() throws IOException {
        Set<String> missing = storable();
        assertThat(missing).contains("Tuple", "Let.fixing", "Aggregate.min");
        try (DirectoryStream<Path> files = Files.newDirectoryStream(SAMPLES, "*.xmi")) {
            for (Path file : files) {
                Model model = load(file);
                tickOff(model, missing);
                model.eAllContents().forEachRemaining(node -> tickOff(node, missing));
            }
        }
        assertThat(missing).as("what no stored sample holds").isEmpty();
    }

    private static Set<String> storable() {
        Set<String> names = new HashSet<>();
        for (EClassifier type : ModelPackage.eINSTANCE.getEClassifiers()) {
            if (type instanceof EEnum choice) {
                choice.getELiterals().forEach(literal -> names.add(type.getName() + "." + literal.getLiteral()));
            } else if (type instanceof EClass kind) {
                if (!kind.isAbstract()) {
                    names.add(kind.getName());
                }
                kind.getEStructuralFeatures().stream()
                        .filter(feature -> !feature.isTransient())
                        .forEach(feature -> names.add(kind.getName() + "." + feature.getName()));
            }
        }
        return names;
    }

    private static void tickOff(EObject node, Set<String> missing) {
        missing.remove(node.eClass().getName());
        for (EStructuralFeature feature : node.eClass().getEAllStructuralFeatures()) {
            if (node.eIsSet(feature)) {
                missing.remove(feature.getEContainingClass().getName() + "." + feature.getName());
            }
            if (feature.getEType() instanceof EEnum choice) {
                missing.remove(choice.getName() + "." + node.eGet(feature));
            }
        }
    }
}
