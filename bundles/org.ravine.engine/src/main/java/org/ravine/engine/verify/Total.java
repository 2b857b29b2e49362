package org.ravine.engine.verify;

/** A sum whose error does not grow with the number of its terms: Knuth's two-sum keeps what each addition loses. */
final class Total {
    private double sum;
    private double lost;

    void add(double term) {
        double next = sum + term;
        double taken = next - sum;
        lost += (sum - (next - taken)) + (term - taken);
        sum = next;
    }

    double value() {
        return sum + lost;
    }
}
