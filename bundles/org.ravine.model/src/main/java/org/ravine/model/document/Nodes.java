package org.ravine.model.document;

import java.util.List;
import org.ravine.model.Dummy;
import org.ravine.model.Expression;
import org.ravine.model.ModelFactory;
import org.ravine.model.NumberLiteral;
import org.ravine.model.Operation;
import org.ravine.model.Operator;
import org.ravine.model.Reference;
import org.ravine.model.StringLiteral;

/** Makes the common nodes of a model. */
public final class Nodes {
    public static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    private Nodes() {}

    /** A negative number is a negated literal, as the parser makes it. */
    public static Expression number(double value) {
        NumberLiteral literal = FACTORY.createNumberLiteral();
        literal.setValue(Math.abs(value));
        return value < 0 ? operation(Operator.MINUS, List.of(literal)) : literal;
    }

    public static StringLiteral string(String value) {
        StringLiteral literal = FACTORY.createStringLiteral();
        literal.setValue(value);
        return literal;
    }

    public static Reference reference(String name) {
        Reference reference = FACTORY.createReference();
        reference.setName(name);
        return reference;
    }

    public static Operation operation(Operator operator, List<? extends Expression> operands) {
        Operation operation = FACTORY.createOperation();
        operation.setOperator(operator);
        for (Expression operand : operands) {
            operation.getOperands().add(operand);
        }
        return operation;
    }

    public static Dummy dummy(String name) {
        Dummy dummy = FACTORY.createDummy();
        dummy.setName(name);
        return dummy;
    }
}
