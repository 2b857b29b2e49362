package org.ravine.tests.faulty;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.SimplexService;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;

/** A component that passes on the installed simplex method's answers, with the fault that its property names. */
public final class Untidy implements SolverService {
    private final SimplexService simplex;
    private final String fault;

    /** Called by Declarative Services. */
    public Untidy(SimplexService simplex, Map<String, Object> properties) {
        this.simplex = simplex;
        fault = String.valueOf(properties.get("fault"));
        switch (fault) {
            case "thread" ->
                Executors.newSingleThreadExecutor(work -> new Thread(work, "forgotten-pool"))
                        .execute(Thread::yield);
            case "loader" -> Runtime.getRuntime().addShutdownHook(new Thread(this::id));
            case "start" -> throw new IllegalStateException("there is no licence");
            default -> System.out.println("chatter from a bundle");
        }
    }

    @Override
    public String id() {
        return "untidy";
    }

    @Override
    public List<SolverMethod> methods() {
        return List.of(new SolverMethod("only", "the simplex method, borrowed", Set.of(), 0));
    }

    @Override
    public Solution solve(Problem problem, Options options, Monitor monitor) {
        while (fault.equals("hang")) {
            Thread.interrupted();
            LockSupport.park();
        }
        if (fault.equals("exit")) {
            System.exit(0);
        }
        return simplex.solve(problem, options, monitor);
    }
}
