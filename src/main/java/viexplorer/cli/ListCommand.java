package viexplorer.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import viexplorer.base.Numbers;
import viexplorer.experiment.Setup;
import viexplorer.kinds.text.Gallery;
import viexplorer.kinds.text.ProblemText;
import viexplorer.kinds.text.TextKind;
import viexplorer.language.Statement;
import viexplorer.methods.Algorithms;
import viexplorer.methods.TextMethod;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Choice;
import viexplorer.solver.Parameter;

@Command(name = "list", description = "Lists the methods or the problems, each with its parameters and their defaults.")
final class ListCommand extends Subcommand {
    private enum Subject implements Choice {
        METHODS,
        PROBLEMS
    }

    @Parameters(paramLabel = "methods|problems", description = "What to list.")
    private String subject = "";

    @Option(names = "--json", description = "Print one JSON object and nothing else.")
    private boolean json;

    @Override
    public Integer call() {
        String list = switch (Choice.parse(Subject.class, "thing to list", subject)) {
            case METHODS -> json ? methodsAsJson() : methodsAsText();
            case PROBLEMS -> json ? problemsAsJson() : problemsAsText();
        };
        out().println(list);
        return Commands.DONE;
    }

    private static String methodsAsText() {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("id", "name", "group", "step rule", "parameters")));
        for (Algorithm algorithm : Algorithms.all()) {
            String parameters = algorithm.parameters().stream()
                    .map(parameter -> parameter.id() + "="
                            + formula(algorithm, parameter)
                                    .orElseGet(() -> Numbers.exact(algorithm.standard(parameter))))
                    .collect(Collectors.joining(", "));
            rows.add(List.of(
                    algorithm.id(),
                    algorithm.label(),
                    Algorithms.groupOf(algorithm).id(),
                    algorithm.usesStepRule() ? "yes" : "no",
                    parameters));
        }
        return SolveText.aligned(rows);
    }

    private static String methodsAsJson() {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        for (Algorithm algorithm : Algorithms.all()) {
            ArrayNode parameters = root.withArrayProperty("methods")
                    .addObject()
                    .put("id", algorithm.id())
                    .put("label", algorithm.label())
                    .put("group", Algorithms.groupOf(algorithm).id())
                    .put("description", algorithm.description())
                    .put("usesStepRule", algorithm.usesStepRule())
                    .putArray("parameters");
            for (Parameter parameter : algorithm.parameters()) {
                ObjectNode node =
                        parameters.addObject().put("id", parameter.id()).put("help", parameter.help());
                node.set("default", SolveJson.number(algorithm.standard(parameter)));
                formula(algorithm, parameter).ifPresent(text -> node.put("formula", text));
            }
        }
        return root.toString();
    }

    private static String problemsAsText() {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("id", "name", "params")));
        for (ProblemText text : Gallery.all()) {
            String params = paramsOf(text).stream()
                    .map(param -> param.id() + "=" + Numbers.exact(param.standard()))
                    .collect(Collectors.joining(", "));
            rows.add(List.of(text.name(), text.title(), params));
        }
        return SolveText.aligned(rows);
    }

    private static String problemsAsJson() {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        for (ProblemText text : Gallery.all()) {
            ArrayNode parameters = root.withArrayProperty("problems")
                    .addObject()
                    .put("id", text.name())
                    .put("label", text.title())
                    .put("description", text.script().description())
                    .put("random", text.isRandom())
                    .put("text", text.script().text())
                    .putArray("parameters");
            paramsOf(text)
                    .forEach(param -> parameters
                            .addObject()
                            .put("id", param.id())
                            .put("help", param.help())
                            .put("default", param.standard())
                            .put("low", param.travel().low())
                            .put("high", param.travel().high()));
        }
        return root.toString();
    }

    private static List<Parameter> paramsOf(ProblemText text) {
        return Setup.DEFAULT.with(TextKind.TEXT, text).parameters();
    }

    /** A default that depends on the problem, as it was typed. */
    private static Optional<String> formula(Algorithm algorithm, Parameter parameter) {
        return algorithm instanceof TextMethod typed && Double.isNaN(parameter.standard())
                ? typed.script()
                        .definition(parameter.id())
                        .map(Statement::expression)
                        .map(formula -> typed.script().text(formula.place()))
                : Optional.empty();
    }
}
