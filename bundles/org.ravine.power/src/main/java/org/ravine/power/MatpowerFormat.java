package org.ravine.power;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.ravine.api.Document;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.SourcePosition;
import org.ravine.api.Status;
import org.ravine.formats.text.TextFile;
import org.ravine.power.ac.Dispatch;
import org.ravine.power.ac.PowerFlow;
import org.ravine.power.ac.Roles;
import org.ravine.power.ac.Summary;
import org.ravine.power.estimation.Estimation;
import org.ravine.power.matlab.Script;
import org.ravine.power.network.Case;
import org.ravine.power.network.Network;

/** MATPOWER's case files, each of which can pose four problems. */
@Component
public final class MatpowerFormat implements ModelFormat {
    private static final String OPTIMAL = "optimal-flow";
    private static final String FLOW = "flow";
    private static final String REGIME = "regime";
    private static final String ESTIMATE = "estimate";

    private static final Option<String> TASK = Option.choice(
            "matpower.task",
            List.of("auto", OPTIMAL, FLOW, REGIME, ESTIMATE),
            "the problem that a power network poses");
    private static final Option<String> ENCODING = Option.text(
            "matpower.encoding", "", "the encoding of a case that does not show its own, such as windows-1252");

    /** A network's problem, which sums up its solution. */
    private record Study(Problem problem, Monitor monitor) implements Document {
        @Override
        public void conclude(Result result) {
            if (result.feasible() && problem.nonlinear().orElseThrow() instanceof Roles roles) {
                monitor.print(new Summary(
                                roles,
                                result.plan().orElseThrow(),
                                result.activities().orElseThrow())
                        .text());
            } else if (result.status() == Status.IMPRECISE
                    && problem.nonlinear().orElseThrow() instanceof Roles roles
                    && roles.hasObjective()
                    && !result.solver().startsWith(RegimeSolver.ID)) {
                monitor.warn("if the network is overloaded, --solver regime names the limits that cannot be met");
            }
        }
    }

    @Override
    public String id() {
        return "matpower";
    }

    @Override
    public List<String> extensions() {
        return List.of("m");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TASK, Estimation.CRITERION, Estimation.THRESHOLD, Estimation.SUSPECT, ENCODING);
    }

    @Override
    public Problem read(Source model, List<Source> data, Options options, Monitor monitor) throws IOException {
        return open(model, data, options, monitor).problem();
    }

    @Override
    public Document open(Source model, List<Source> data, Options options, Monitor monitor) throws IOException {
        String text = TextFile.read(model, options.get(ENCODING), ENCODING.key(), monitor);
        Case source = new Case(model.name(), Script.run(model.name(), text, monitor));
        Network network = source.network(monitor);
        String task = task(source, data, options, monitor);
        source.reviewOtherFields(task.equals(OPTIMAL) || task.equals(REGIME), monitor);
        return switch (task) {
            case ESTIMATE -> new Estimation(network, data, options, monitor);
            case FLOW -> new Study(PowerFlow.of(network, monitor), monitor);
            case REGIME -> new Study(Dispatch.admissible(network, monitor), monitor);
            default -> new Study(Dispatch.cheapest(network, source.costs(network, monitor), monitor), monitor);
        };
    }

    private static String task(Case source, List<Source> data, Options options, Monitor monitor) {
        String task = options.get(TASK);
        SourcePosition whole = new SourcePosition(source.file(), 0, 0);
        if (task.equals(TASK.defaultValue())) {
            if (!data.isEmpty()) {
                return ESTIMATE;
            } else if (options.solver().orElse("").equals(RegimeSolver.ID)) {
                return REGIME;
            } else if (source.hasCosts()) {
                return OPTIMAL;
            }
            monitor.warn(whole + ": the case has no 'gencost', so it poses a power flow, which ignores limits");
            return FLOW;
        } else if (task.equals(ESTIMATE) == data.isEmpty()) {
            throw new InputException(
                    whole,
                    data.isEmpty()
                            ? "a state estimate needs a table of measurements, named after the case"
                            : TASK.key() + "=" + task + " reads no measurements, such as "
                                    + data.get(0).name());
        } else if (task.equals(OPTIMAL) && !source.hasCosts()) {
            throw new InputException(whole, "optimal power flow needs the table 'gencost'");
        }
        return task;
    }
}
