package org.ravine.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.smooth.Functions;

/** The rows against Ohm's law in complex numbers, and their derivatives against differences, on random rings. */
class EquationsTest {
    private static final int BUSES = 4;
    private static final double BASE = 50;

    private record Complex(double re, double im) {
        static Complex polar(double size, double degrees) {
            return new Complex(size * Math.cos(Math.toRadians(degrees)), size * Math.sin(Math.toRadians(degrees)));
        }

        Complex plus(Complex z) {
            return new Complex(re + z.re, im + z.im);
        }

        Complex times(Complex z) {
            return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
        }

        Complex times(double factor) {
            return new Complex(re * factor, im * factor);
        }

        Complex conjugate() {
            return new Complex(re, -im);
        }

        Complex over(Complex z) {
            return times(z.conjugate()).times(1 / (z.re * z.re + z.im * z.im));
        }
    }

    /** Bus i has the number 10 (i + 1), and branch i leads from it to the next. */
    private static final class Ring {
        final double[][] buses = new double[BUSES][];
        final double[][] branches = new double[BUSES][];
        final Sample sample;
        final Functions functions;
        final double[] point;

        Ring(Random random) {
            for (int i = 0; i < BUSES; i++) {
                double[] u = random.doubles(8).toArray();
                buses[i] =
                        new double[] {10 * i + 10, i == 0 ? 3 : 1, 9, 4, 5 * u[0], 30 * u[1] - 15, 1, 1, 0, 1, 1, 2, 0};
                branches[i] = new double[] {
                    10 * i + 10,
                    10 * ((i + 1) % BUSES) + 10,
                    u[2] / 10,
                    0.05 + u[3] / 5,
                    u[4] / 2,
                    50 + 100 * u[5],
                    0,
                    0,
                    0.9 + u[6] / 5,
                    40 * u[7] - 20,
                    1,
                    -30,
                    40
                };
            }
            sample = new Sample("mpc.version = '2'; mpc.baseMVA = " + BASE + ";\nmpc.bus = " + table(buses)
                    + "mpc.branch = " + table(branches) + "mpc.gen = [10 0 0 9 -9 1 100 1 99 0];\n"
                    + "mpc.gencost = [2 0 0 4 0.001 0.02 3 4; 2 0 0 3 0.05 0 0 0];");
            functions = new Functions(sample.problem);
            point = sample.columns().stream()
                    .mapToDouble(name ->
                            name.startsWith("Vm") ? 0.9 + random.nextDouble() / 5 : 60 * random.nextDouble() - 30)
                    .toArray();
        }

        static String table(double[][] rows) {
            return Arrays.stream(rows)
                    .map(row -> Arrays.toString(row).replaceAll("[\\[\\]]", ""))
                    .collect(Collectors.joining(";", "[", "];\n"));
        }

        double at(String column) {
            return point[sample.columns().indexOf(column)];
        }

        Complex voltage(int bus) {
            return Complex.polar(at("Vm[" + bus + "]"), at("Va[" + bus + "]"));
        }
    }

    @Property(tries = 30, seed = "10")
    void rowsAreThePowersThatTheCurrentsCarry(@ForAll long seed) {
        Ring ring = new Ring(new Random(seed));
        Map<String, Double> wanted = new HashMap<>();
        for (double[] bus : ring.buses) {
            Complex v = ring.voltage((int) bus[0]);
            leave(
                    wanted,
                    (int) bus[0],
                    v.times(v.times(new Complex(bus[4], bus[5])).conjugate()));
        }
        leave(wanted, 10, new Complex(-ring.at("Pg[10]"), -ring.at("Qg[10]")));
        for (double[] branch : ring.branches) {
            int from = (int) branch[0];
            int to = (int) branch[1];
            // The ideal transformer passes the power on as it is.
            Complex inner = ring.voltage(from).over(Complex.polar(branch[8], branch[9]));
            Complex sent = power(inner, ring.voltage(to), branch);
            Complex back = power(ring.voltage(to), inner, branch);
            leave(wanted, from, sent);
            leave(wanted, to, back);
            String label = "[" + from + "," + to + "]";
            Map.of("Pf", sent.re, "Qf", sent.im, "Pt", back.re, "Qt", back.im)
                    .forEach((name, value) -> wanted.put(name + label, value));
            Map.of("overload_from", sent, "overload_to", back)
                    .forEach((name, s) -> wanted.put(
                            name + label, (s.times(s.conjugate()).re - branch[5] * branch[5]) / (2 * branch[5])));
            wanted.put("angle" + label, ring.at("Va[" + from + "]") - ring.at("Va[" + to + "]"));
        }
        double[] rows = new double[ring.functions.rows()];
        double p = ring.at("Pg[10]");
        double q = ring.at("Qg[10]");

        double cost = ring.functions.evaluate(ring.point, rows);

        assertThat(cost).isCloseTo(((0.001 * p + 0.02) * p + 3) * p + 4 + 0.05 * q * q, within(1e-9));
        assertThat(ring.sample.rows()).containsExactlyInAnyOrderElementsOf(wanted.keySet());
        wanted.forEach((name, value) ->
                assertThat(rows[ring.sample.rows().indexOf(name)]).as(name).isCloseTo(value, within(1e-8)));
    }

    private static Complex power(Complex near, Complex far, double[] branch) {
        Complex series = near.plus(far.times(-1)).over(new Complex(branch[2], branch[3]));
        Complex current = series.plus(near.times(new Complex(0, branch[4] / 2)));
        return near.times(current.conjugate()).times(BASE);
    }

    private static void leave(Map<String, Double> balances, int bus, Complex power) {
        balances.merge("balance_P[" + bus + "]", -power.re, Double::sum);
        balances.merge("balance_Q[" + bus + "]", -power.im, Double::sum);
    }

    @Property(tries = 30, seed = "11")
    void derivativesAgreeWithCentralDifferences(@ForAll long seed) {
        Random random = new Random(seed);
        Ring ring = new Ring(random);
        Functions functions = ring.functions;
        double[] y = random.doubles(functions.rows(), -1, 1).toArray();
        int size = functions.columns();
        double step = 1e-5;
        for (int j = 0; j < size; j++) {
            double[] unit = new double[size];
            unit[j] = 1;
            double[] change = new double[size + 1];
            for (int sign : new int[] {1, -1}) {
                double[] moved = ring.point.clone();
                moved[j] += sign * step;
                Vectors.add(change, sign / (2 * step), lagrangian(functions, moved, y));
            }
            double slope = lagrangian(functions, ring.point, y)[j];
            double[] hessian = new double[functions.hessianPattern().size()];
            functions.hessian(1, y, hessian);
            double[] column = new double[size];
            functions.hessianPattern().multiplySymmetric(hessian, unit, column);

            assertThat(slope).isCloseTo(change[size], within(1e-5 * (1 + Math.abs(slope))));
            assertThat(column)
                    .containsExactly(Arrays.copyOf(change, size), within(1e-6 * (1 + Vectors.largest(column))));
        }
    }

    /** Its gradient, and then its value. */
    private static double[] lagrangian(Functions functions, double[] x, double[] y) {
        double[] rows = new double[y.length];
        double value = functions.evaluate(x, rows) + Vectors.dot(rows, y);
        double[] gradient = new double[x.length];
        double[] jacobian = new double[functions.jacobianPattern().size()];
        functions.differentiate(gradient, jacobian);
        double[] ofRows = new double[x.length];
        functions.jacobianPattern().multiplyTransposed(jacobian, y, ofRows);
        Vectors.add(gradient, 1, ofRows);
        double[] both = Arrays.copyOf(gradient, x.length + 1);
        both[x.length] = value;
        return both;
    }
}
