package org.ravine.power.estimation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ravine.api.Document;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Values;
import org.ravine.model.algebra.Elementary;
import org.ravine.model.algebra.Sum;
import org.ravine.power.ac.Circuit;
import org.ravine.power.ac.Columns;
import org.ravine.power.ac.Draft;
import org.ravine.power.ac.Words;
import org.ravine.power.network.Bus;
import org.ravine.power.network.Network;
import org.ravine.power.network.Range;

/**
 * The state that fits the measurements best. Huber's function of a residual r, in sigmas, is the least u²/2 + k (p + q)
 * with r = u + p - q and p, q ≥ 0, so the problem is smooth. Least squares has no p and q.
 */
public final class Estimation implements Document {
    public static final Option<String> CRITERION =
            Option.choice("matpower.criterion", List.of("huber", "least-squares"), "what a state estimate minimizes");

    /** The default keeps 95% of the efficiency of least squares under normal noise. */
    public static final Option<Double> THRESHOLD = Option.number(
            "matpower.threshold", 1.345, 0.01, 1000, "the residual, in sigmas, from which Huber's criterion is linear");

    public static final Option<Double> SUSPECT = Option.number(
            "matpower.suspect", 3, 0.01, 1000, "the residual, in sigmas, above which a measurement is suspect");

    private final Network network;
    private final Options options;
    private final Monitor monitor;
    private final Draft draft;
    private final List<Measurement> measurements = new ArrayList<>();
    private final List<Residual> residuals = new ArrayList<>();
    private final Problem problem;

    /** A reading less its estimate, in sigmas. */
    private record Residual(Measurement of, Sum function) {
        double at(Values plan) {
            return function.valueAt(plan::get);
        }
    }

    /**
     * Reads the measurements, and poses the problem.
     *
     * @throws org.ravine.api.InputException if they are wrong, or leave the state unobservable
     */
    public Estimation(Network network, List<ModelFormat.Source> files, Options options, Monitor monitor)
            throws IOException {
        this.network = network;
        this.options = options;
        this.monitor = monitor;
        draft = new Draft(monitor);
        Columns columns = new Columns(0, network.buses().size());
        Circuit circuit = new Circuit(network, columns);
        MeasurementReader reader = new MeasurementReader(network, columns, circuit);
        for (ModelFormat.Source file : files) {
            measurements.addAll(reader.read(file, options, monitor));
        }
        addState();
        measurements.forEach(this::addMeasurement);
        residuals.forEach(this::show);
        circuit.showFlows(draft);
        problem = draft.build("misfit", tape -> tape);
        Observability.require(
                problem, columns, measurements.size(), files.get(0).name(), monitor);
    }

    /** An island with a measured angle needs no reference, and any other has just one. */
    private void addState() {
        Set<Integer> timed = measurements.stream()
                .filter(measurement -> measurement.type() == Measurement.Meter.ANGLE)
                .map(Measurement::bus)
                .collect(Collectors.toSet());
        Set<Integer> references = new HashSet<>();
        for (Network.Island island : network.islands()) {
            if (island.buses().stream().noneMatch(timed::contains)) {
                references.add(island.references().get(0));
            }
        }
        for (Bus bus : network.buses()) {
            draft.column(bus.name("Vm"), bus.position(), Range.FREE, bus.magnitude() > 0 ? bus.magnitude() : 1);
        }
        for (int i = 0; i < network.buses().size(); i++) {
            Bus bus = network.buses().get(i);
            Range range = references.contains(i) ? Range.exactly(bus.angle()) : Range.FREE;
            draft.column(bus.name("Va"), bus.position(), range, bus.angle());
        }
    }

    private void addMeasurement(Measurement reading) {
        Sum.Builder model = new Sum.Builder().add(1, reading.quantity());
        if (reading.sigma() > 0) {
            Sum residual = addErrors(reading, (reading.value() - draft.atStart(reading.quantity())) / reading.sigma());
            residuals.add(new Residual(reading, residual));
            model.add(reading.sigma(), residual);
        }
        draft.row(reading.name("measured"), reading.position(), model.build(), Range.exactly(reading.value()));
    }

    /** Adds u, p and q with their costs, and returns u + p - q, which starts at the given value. */
    private Sum addErrors(Measurement reading, double start) {
        boolean isHuber = options.get(CRITERION).equals("huber");
        double threshold = options.get(THRESHOLD);
        double small = isHuber ? new Range(-threshold, threshold).clamp(start) : start;
        Sum noise = Circuit.variable(draft.column(reading.name("noise"), reading.position(), Range.FREE, small));
        draft.charge(0.5, Circuit.square(noise));
        Sum.Builder residual = new Sum.Builder().add(1, noise);
        if (isHuber) {
            for (int sign : new int[] {1, -1}) {
                String name = reading.name(sign > 0 ? "above" : "below");
                int gross = draft.column(name, reading.position(), Range.atLeast(0), sign * (start - small));
                draft.charge(threshold, Circuit.variable(gross));
                residual.add(sign, gross);
            }
        }
        return residual.build();
    }

    /** Rows with no limits bind nothing, and carry the residual and the verdict on it into every kind of result. */
    private void show(Residual residual) {
        Measurement reading = residual.of();
        Sum beyond = new Sum.Builder()
                .add(1, Sum.of(Elementary.ABS, residual.function()))
                .add(-options.get(SUSPECT))
                .build();
        draft.row(reading.name("residual"), reading.position(), residual.function(), Range.FREE);
        draft.row(reading.name("suspect"), reading.position(), Sum.of(Elementary.STEP, beyond), Range.FREE);
    }

    @Override
    public Problem problem() {
        return problem;
    }

    /** Names the suspects, the worst first. */
    @Override
    public void conclude(Result result) {
        if (!result.status().isVerdict() || !result.feasible()) {
            return;
        }
        Values plan = result.plan().orElseThrow();
        double limit = options.get(SUSPECT);
        List<Residual> suspects = residuals.stream()
                .filter(residual -> Math.abs(residual.at(plan)) > limit)
                .sorted(Comparator.comparingDouble(residual -> -Math.abs(residual.at(plan))))
                .toList();
        StringBuilder text = new StringBuilder("Suspect measurements, more than " + Words.number(limit, 6)
                + " sigma from the estimate: " + suspects.size() + " of " + measurements.size() + "\n");
        for (Residual suspect : suspects) {
            Measurement reading = suspect.of();
            text.append("  " + reading.position() + ": " + reading.label() + " reads "
                    + Words.number(reading.value(), 6) + " " + reading.type().unit + ", and is estimated at "
                    + Words.number(reading.quantity().valueAt(plan::get), 5) + " ("
                    + Words.number(Math.abs(suspect.at(plan)), 3) + " sigma)\n");
        }
        monitor.print(text.toString());
    }
}
