package org.ravine.model.analysis;

import java.util.List;
import org.eclipse.emf.common.util.BasicEList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.ravine.model.ModelPackage;
import org.ravine.model.impl.NodeImpl;

/**
 * What a node holds, and what it lacks. EMF's own reflection looks each feature up again for each node; here that is
 * done once for each class.
 */
final class Parts {
    /** By the number of the class. */
    private static final Features[] FEATURES = ModelPackage.eINSTANCE.getEClassifiers().stream()
            .map(classifier -> classifier instanceof EClass type ? new Features(type) : null)
            .toArray(Features[]::new);

    /** The numbers of some features of a class. */
    private static final class Features {
        final int[] containments;
        final int[] required;

        Features(EClass type) {
            containments = type.getEAllStructuralFeatures().stream()
                    .filter(feature -> feature instanceof EReference reference && reference.isContainment())
                    .mapToInt(type::getFeatureID)
                    .toArray();
            required = type.getEAllStructuralFeatures().stream()
                    .filter(EStructuralFeature::isRequired)
                    .mapToInt(type::getFeatureID)
                    .toArray();
        }
    }

    private Parts() {}

    /** Adds the contents of a node to a list, in the order of {@code eContents}. */
    static void collect(NodeImpl node, List<NodeImpl> parts) {
        for (int feature : FEATURES[node.eClass().getClassifierID()].containments) {
            Object held = node.eIsSet(feature) ? node.eGet(feature, false, false) : null;
            if (held instanceof NodeImpl part) {
                parts.add(part);
            } else if (held instanceof BasicEList<?> list) {
                for (int k = 0; k < list.size(); k++) {
                    parts.add((NodeImpl) list.basicGet(k));
                }
            }
        }
    }

    /** The first feature that a node must have and has not. */
    static @Nullable EStructuralFeature missing(NodeImpl node) {
        for (int feature : FEATURES[node.eClass().getClassifierID()].required) {
            if (!node.eIsSet(feature)) {
                return node.eClass().getEStructuralFeature(feature);
            }
        }
        return null;
    }
}
