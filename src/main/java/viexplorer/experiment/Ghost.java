package viexplorer.experiment;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import viexplorer.solver.Method;

/** A pinned result to compare the next with. It keeps curves and answers, and lets go of a large matrix. */
public record Ghost(Map<Method, Trace> traces) {
    public static final Ghost NONE = new Ghost(Map.of());

    public record Trace(History history, double[] answer) {}

    public static Ghost of(Outcome outcome) {
        Map<Method, Trace> traces = new EnumMap<>(Method.class);
        outcome.runs().stream()
                .filter(run -> run.job().algorithm() instanceof Method)
                .forEach(run -> traces.putIfAbsent(
                        run.job().method(),
                        new Trace(run.problem().isLarge() ? run.history().recorded() : run.history(), run.latest())));
        return new Ghost(traces);
    }

    public Optional<Trace> trace(Method method) {
        return Optional.ofNullable(traces.get(method));
    }

    public boolean isEmpty() {
        return traces.isEmpty();
    }
}
