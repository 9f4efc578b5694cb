package viexplorer.methods;

import static java.util.Objects.requireNonNull;
import static viexplorer.base.BadInputException.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import viexplorer.base.BadInputException;
import viexplorer.language.Mistake;
import viexplorer.language.Script;
import viexplorer.language.Shape;
import viexplorer.language.Statement;
import viexplorer.language.Statement.Kind;
import viexplorer.language.Token;
import viexplorer.language.internal.Compiler;
import viexplorer.language.internal.Graph;
import viexplorer.language.internal.Kernel;
import viexplorer.language.internal.Machine;
import viexplorer.language.internal.Node;
import viexplorer.language.internal.Plan;

/** One kind of a method's lines, with their shapes checked: the state lines, or the lines of an iteration. */
final class Pass {
    /** The loops behind the given functions, and what watches each line. */
    interface Host {
        /** That of F, P or cap; or of search, whose operands are w, ν, the largest β and perhaps a push. */
        Kernel given(String name);

        /** Runs after a line, with the line's value as its operand. */
        Kernel after(Statement line, Shape shape, boolean mayBeInfinite);
    }

    private final Script script;
    private final Graph graph;
    private final Compiler compiler;
    private final Host host;
    private final Shape point;
    private final List<Statement> lines;
    private final Map<String, Node> inputs = new LinkedHashMap<>();
    private final Map<String, Node> latest = new HashMap<>();
    private final Plan plan;

    /** {@code states} is the pass of the state lines. It is empty for that pass itself, in which a state is its formula. */
    Pass(Script script, Graph graph, Compiler compiler, Host host, int dimension, Optional<Pass> states) {
        this.script = script;
        this.graph = graph;
        this.compiler = compiler;
        this.host = host;
        point = Shape.vector(dimension);
        Kind kind = states.isPresent() ? Kind.VALUE : Kind.STATE;
        lines = script.statements(kind);
        giveNames();
        List<Node> results = new ArrayList<>();
        for (Statement line : script.statements()) {
            if (line.kind() == Kind.STATE && states.isPresent()) {
                compiler.bind(line, input(line.name(), states.get().shape(line.name())));
            }
            if (line.kind() == Kind.FUNCTION || line.kind() == Kind.SUGGEST) {
                continue;
            }
            Node node = compiler.declare(line);
            requireSameShape(line, node);
            if (line.kind() == kind || states.isPresent()) {
                latest.put(line.name(), node);
                results.add(node);
            }
            if (line.kind() == kind) {
                results.add(Mistake.at(line.place(), () -> watched(line, node)));
            }
        }
        results.addAll(inputs.values());
        plan = Mistake.at(script.definition("x").orElseThrow().place(), () -> graph.plan(results));
    }

    List<Statement> lines() {
        return lines;
    }

    Machine newMachine() {
        return new Machine(plan);
    }

    /** Where x, x_prev, x0, k or a state goes before a run. */
    double[] before(Machine machine, String name) {
        return machine.register(plan.register(requireNonNull(inputs.get(name))));
    }

    /** Where a name's last value is after a run. */
    double[] after(Machine machine, String name) {
        return machine.register(plan.register(requireNonNull(latest.get(name))));
    }

    Shape shape(String name) {
        return requireNonNull(latest.get(name)).shape();
    }

    boolean namesANumber(String name) {
        return latest.containsKey(name) && shape(name).isNumber();
    }

    private void giveNames() {
        for (String name : List.of("x", "x_prev", "x0", "k")) {
            Node node = input(name, name.equals("k") ? Shape.NUMBER : point);
            compiler.give(name, none -> node);
        }
        for (String name : List.of("F", "P")) {
            compiler.give(
                    name,
                    of -> graph.external(name, List.of(requireShape(name, of.get(0), point)), point, host.given(name)));
        }
        compiler.give(
                "cap",
                of -> graph.external(
                        "cap", List.of(requireShape("cap", of.get(0), Shape.NUMBER)), Shape.NUMBER, host.given("cap")));
        compiler.give("search", this::search);
    }

    /** A second argument is the largest β if it is a number, and a push on the prediction if it is a vector. */
    private Node search(List<Node> arguments) {
        Node w = requireShape("search", arguments.get(0), point);
        Node nu = script.definition("nu").map(this::ownNu).orElseGet(() -> compiler.supplied("nu", List.of()));
        List<Node> operands = new ArrayList<>(List.of(w, nu, graph.number(Double.POSITIVE_INFINITY)));
        if (arguments.size() > 1 && arguments.get(1).shape().isNumber()) {
            operands.set(2, arguments.get(1));
        } else if (arguments.size() > 1) {
            operands.add(requireShape("search", arguments.get(1), point));
        }
        return graph.external("search", List.copyOf(operands), Shape.NUMBER, host.given("search"));
    }

    private Node ownNu(Statement line) {
        if (!line.isParam()) {
            throw new Mistake(line.place(), "Since search works under ν, a ν of the text's own must be a param.");
        }
        Node nu = compiler.declare(line);
        if (!(graph.value(nu).number() > 0)) {
            throw new Mistake(line.place(), "Since search works under ν, it must be above 0.");
        }
        return nu;
    }

    private Node input(String name, Shape shape) {
        return inputs.computeIfAbsent(name, key -> graph.input(shape));
    }

    /** Only a constant that is written with inf may be infinite, as in {@code state beta = inf}. */
    private Node watched(Statement line, Node node) {
        boolean meant = node.isConstant()
                && Token.scan(script.text(line.place()), script.dialect()).stream()
                        .anyMatch(token -> token.text().equals("inf") && token.kind() == Token.Kind.GIVEN);
        return graph.external(
                "line " + line.line(), List.of(node), Shape.NUMBER, host.after(line, node.shape(), meant));
    }

    private void requireSameShape(Statement line, Node node) {
        Node old = inputs.get(line.name());
        if (old != null && !old.shape().equals(node.shape())) {
            throw new Mistake(
                    line.expression().place(),
                    "The name " + quote(line.name()) + " must stay " + old.shape() + ", and this is " + node.shape()
                            + ".");
        }
    }

    private static Node requireShape(String function, Node argument, Shape wanted) {
        if (!argument.shape().equals(wanted)) {
            throw new BadInputException(
                    "The function " + function + " takes " + wanted + " here, not " + argument.shape() + ".");
        }
        return argument;
    }
}
