package viexplorer.kinds.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import viexplorer.language.Param;
import viexplorer.language.Program;
import viexplorer.language.Script;
import viexplorer.language.Statement;
import viexplorer.language.Token;
import viexplorer.problems.Generator;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/**
 * The {@code solution} lines that hold. Each is checked, since a slider can move the solution from under its line.
 *
 * @param stated those that errors are measured to, which may be rounded or those of a finer grid
 * @param exact those of them that solve the problem to rounding, as the theory needs
 * @param notes a sentence for each line that does not hold
 */
record Solutions(List<double[]> stated, List<double[]> exact, List<String> notes) {
    // The most that a step of length 1/L may move a point, as a share of its length or of the start's.
    private static final double EXACT = 1e-10;
    private static final double ROUNDED = 1e-3;

    static Solutions of(Script script, Program program, VariationalInequality problem, double[] start) {
        if (script.statements(Statement.Kind.SOLUTION).isEmpty()) {
            return new Solutions(List.of(), List.of(), List.of());
        }
        List<double[]> stated = new ArrayList<>();
        List<double[]> exact = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        Set<String> moved = program.params().stream()
                .filter(param -> param.value() != param.standard())
                .map(Param::name)
                .collect(Collectors.toSet());
        moved.retainAll(namesBehind(
                script,
                Stream.concat(script.definition("F").stream(), script.statements(Statement.Kind.SET).stream())
                        .toList()));
        for (Statement line : script.statements(Statement.Kind.SOLUTION)) {
            double[] x = Sets.spread(line.expression(), program, start.length);
            double miss = miss(problem, x, start);
            boolean follows = namesBehind(script, List.of(line)).containsAll(moved);
            if (miss <= EXACT) {
                exact.add(x);
            }
            if (miss <= (follows ? ROUNDED : EXACT)) {
                stated.add(x);
            } else {
                notes.add("The solution on line " + line.line() + " does not solve this problem"
                        + (follows ? "" : " with these params") + ", so no error is measured to it.");
            }
        }
        return new Solutions(List.copyOf(stated), List.copyOf(exact), List.copyOf(notes));
    }

    static Optional<double[]> nearest(List<double[]> points, double[] x) {
        return points.stream().min(Comparator.comparingDouble(point -> Vectors.distance(point, x)));
    }

    private static double miss(VariationalInequality problem, double[] x, double[] start) {
        double size = Vectors.norm(x) > 0 ? Vectors.norm(x) : Vectors.norm(start) > 0 ? Vectors.norm(start) : 1;
        double[] field = problem.evaluate(x);
        double[] beside =
                problem.set().project(Vectors.plus(x, ROUNDED * size, new Generator(0).direction(0, x.length)));
        double slope = Vectors.distance(field, problem.evaluate(beside)) / Vectors.distance(x, beside);
        // Where F is flat, its own size gives the step.
        double steepness = Math.max(Double.isFinite(slope) ? slope : 0, Vectors.norm(field) / size);
        return problem.residual(x, steepness > 0 ? 1 / steepness : 1) / size;
    }

    /** The names that these lines use, with those that their definitions use in turn. */
    private static Set<String> namesBehind(Script script, List<Statement> lines) {
        Set<String> names = new HashSet<>();
        Deque<Statement> waiting = new ArrayDeque<>(lines);
        while (!waiting.isEmpty()) {
            for (Token token : Token.scan(script.text(waiting.pop().place()), script.dialect())) {
                if (token.kind() != Token.Kind.COMMENT
                        && token.kind() != Token.Kind.QUOTED
                        && names.add(token.text())) {
                    script.definition(token.text()).ifPresent(waiting::add);
                }
            }
        }
        return names;
    }
}
