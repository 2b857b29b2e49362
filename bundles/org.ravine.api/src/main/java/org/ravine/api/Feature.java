package org.ravine.api;

/** What a problem may have beyond a linear program. A method is given only features that it declares. */
public enum Feature {
    /** See {@link Problem#isInteger(int)}. */
    INTEGER("integer variables"),
    /** See {@link Problem#hessian()}. */
    QUADRATIC("a quadratic objective"),
    /** See {@link Problem#nonlinear()}. */
    NONLINEAR("nonlinear expressions"),
    /** See {@link Problem#scenarios()}. */
    SCENARIOS("scenario blocks"),
    /** See {@link Problem#denominator()}. */
    FRACTIONAL("a fractional objective");

    private final String description;

    Feature(String description) {
        this.description = description;
    }

    /** A noun phrase for messages. */
    public String description() {
        return description;
    }
}
