package viexplorer.methods;

import static viexplorer.base.BadInputException.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import viexplorer.language.Expression;
import viexplorer.language.Mistake;
import viexplorer.language.Param;
import viexplorer.language.Script;
import viexplorer.language.Shape;
import viexplorer.language.Statement;
import viexplorer.language.Token;
import viexplorer.language.internal.Compiler;
import viexplorer.language.internal.Graph;
import viexplorer.language.internal.Spelling;
import viexplorer.solver.Parameter;
import viexplorer.solver.Parameter.Allowed;
import viexplorer.solver.Parameter.Travel;
import viexplorer.solver.Settings;

/** The numbers that tune a text method: the shared sliders that it reads, and then its own params. */
final class Sliders {
    private static final List<Parameter> SHARED =
            List.of(Settings.GAMMA, Settings.NU, Settings.ALPHA, Settings.ALPHA1, Settings.ALPHA2);
    private static final Allowed ANY = Allowed.between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    private static final Allowed ANY_WHOLE = Allowed.whole(-1e15, 1e15);
    private static final int FEWEST_STEPS = 100;

    private final Script script;
    private final Map<Parameter, Double> suggested = new HashMap<>();
    private final List<Parameter> shared;
    private final List<Parameter> own;
    private final List<Parameter> all;

    Sliders(Script script) {
        this.script = script;
        boolean searchesUnderNu =
                script.uses("search") && script.definition("nu").isEmpty();
        shared = SHARED.stream()
                .filter(slider -> script.uses(slider.id()) || (slider.equals(Settings.NU) && searchesUnderNu))
                .toList();
        Compiler plain = new Compiler(script, new Graph(), Map.of());
        script.statements(Statement.Kind.SUGGEST).forEach(line -> suggest(line, plain));
        own = script.params().stream()
                .map(line -> beforeAnyProblem(line, plain))
                .toList();
        all = Stream.concat(shared.stream(), own.stream()).toList();
    }

    List<Parameter> all() {
        return all;
    }

    double standard(Parameter parameter) {
        return suggested.getOrDefault(parameter, parameter.standard());
    }

    /** All of them, with the defaults and ranges that they have on a problem. */
    List<Parameter> on(Settings settings, int dimension, DoubleSupplier lipschitz) {
        Graph graph = new Graph();
        Compiler compiler = compiler(graph, settings, lipschitz);
        Stream.of("x", "x_prev", "x0")
                .forEach(name -> compiler.give(name, none -> graph.input(Shape.vector(dimension))));
        return Stream.concat(shared.stream(), script.params().stream().map(line -> parameter(compiler.param(line))))
                .toList();
    }

    /** A compiler that knows the sliders' values and L. */
    Compiler compiler(Graph graph, Settings settings, DoubleSupplier lipschitz) {
        Map<String, Double> chosen = new HashMap<>();
        own.stream()
                .filter(parameter -> !Double.isNaN(settings.get(parameter)))
                .forEach(parameter -> chosen.put(parameter.id(), settings.get(parameter)));
        Compiler compiler = new Compiler(script, graph, chosen);
        SHARED.forEach(slider -> compiler.give(slider.id(), none -> graph.number(settings.get(slider))));
        compiler.give("L", none -> graph.number(lipschitz.getAsDouble()));
        return compiler;
    }

    private void suggest(Statement line, Compiler plain) {
        Parameter slider = SHARED.stream()
                .filter(each -> each.id().equals(line.name()))
                .findFirst()
                .orElseThrow(() -> new Mistake(
                        line.place(),
                        "There is no shared slider " + quote(line.name())
                                + Script.nearest(
                                        line.name(),
                                        SHARED.stream().map(Parameter::id).toList())));
        if (!isLiteral(line.expression())) {
            throw new Mistake(line.expression().place(), "A method suggests a plain number, with no name in it.");
        }
        suggested.put(slider, Mistake.at(line.place(), () -> slider.check(plain.number(line.expression()))));
    }

    /** A default that names anything is not known yet, and neither is the range then. */
    private Parameter beforeAnyProblem(Statement line, Compiler plain) {
        if (line.expressions().stream().allMatch(this::isLiteral)) {
            return parameter(plain.param(line));
        }
        double standard = isLiteral(line.expression()) ? plain.number(line.expression()) : Double.NaN;
        boolean whole = line.kind() == Statement.Kind.INTEGER_PARAM;
        return parameter(new Param(line.name(), standard, standard, 0, 1, whole, line.comment()));
    }

    private boolean isLiteral(Expression formula) {
        return Token.scan(script.text(formula.place()), script.dialect()).stream()
                .allMatch(token -> token.kind() == Token.Kind.NUMBER || token.kind() == Token.Kind.SIGN);
    }

    private static Parameter parameter(Param param) {
        String symbol = Spelling.symbol(param.name());
        double width = param.high() - param.low();
        double step = param.whole() || width == 0 ? 1 : Math.pow(10, Math.floor(Math.log10(width / FEWEST_STEPS)));
        return new Parameter(
                param.name(),
                symbol.equals(param.name()) ? symbol : symbol.equals("β") ? "step" : "parameter",
                symbol.equals(param.name()) ? "" : symbol,
                param.standard(),
                param.whole() ? ANY_WHOLE : ANY,
                new Travel(param.low(), param.high(), step),
                param.help());
    }
}
