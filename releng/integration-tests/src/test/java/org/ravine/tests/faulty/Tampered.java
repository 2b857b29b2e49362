package org.ravine.tests.faulty;

import java.util.List;
import java.util.Set;
import org.ravine.api.Feature;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;

/** A solver with one method, which does whatever a test says. */
public class Tampered implements SolverService {
    private final Body body;
    private final Set<Feature> features;

    /** The method. */
    public interface Body {
        Solution solve(Problem problem, Options options, Monitor monitor);
    }

    public Tampered(Body body, Feature... features) {
        this.body = body;
        this.features = Set.of(features);
    }

    @Override
    public String id() {
        return "tampered";
    }

    @Override
    public List<SolverMethod> methods() {
        return List.of(new SolverMethod("only", "a solver with one fault", features, 0));
    }

    @Override
    public Solution solve(Problem problem, Options options, Monitor monitor) {
        return body.solve(problem, options, monitor);
    }
}
