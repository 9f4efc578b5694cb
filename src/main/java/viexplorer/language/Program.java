package viexplorer.language;

import java.util.List;
import java.util.Map;
import viexplorer.language.internal.Compiler;
import viexplorer.language.internal.Graph;
import viexplorer.language.internal.Node;

/**
 * A script without state, such as a problem's, with values for its params and every constant worked out. Whatever is
 * wrong is a {@link Mistake}. One thread uses a program; threads may share the values and routines that it returns.
 */
public final class Program {
    private final Script script;
    private final Graph graph = new Graph();
    private final Compiler compiler;

    /**
     * Checks the shapes of the named values, and works them out.
     *
     * @param chosen values for some of the params; a name that is no param's is refused
     * @param sources the dialect's given functions, by name
     */
    public Program(Script script, Map<String, Double> chosen, Map<String, Source> sources) {
        this.script = script;
        compiler = new Compiler(script, graph, chosen);
        sources.forEach(compiler::giveSource);
        List<Statement> named = script.statements().stream()
                .filter(line -> line.isParam() || line.kind() == Statement.Kind.VALUE)
                .toList();
        // All shapes are checked before the first large value is worked out.
        named.forEach(compiler::declare);
        for (Statement line : named) {
            Mistake.at(line.place(), () -> graph.value(compiler.declare(line)));
        }
    }

    public List<Param> params() {
        return script.params().stream().map(compiler::param).toList();
    }

    public Value value(Expression expression) {
        return Mistake.at(expression.place(), () -> graph.value(compiler.compile(expression)));
    }

    /** Refuses a vector, a matrix and NaN. */
    public double number(Expression expression) {
        return compiler.number(expression);
    }

    /** Refuses all but a whole number. */
    public int whole(Expression expression) {
        return compiler.whole(expression);
    }

    /** The function or report that this statement defines, prepared for one argument of this shape. */
    public Routine routine(Statement definition, Shape argument) {
        if (definition.arguments().size() != 1) {
            throw new Mistake(
                    definition.place(),
                    "This must be a function of one argument, as in " + definition.name() + "(x) = ….");
        }
        return Mistake.at(definition.place(), () -> {
            Node input = graph.input(argument);
            Node result = compiler.inline(definition, List.of(input));
            return new Routine(graph.plan(List.of(result)), input, result);
        });
    }
}
