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
import viexplorer.language.Statement;
import viexplorer.methods.Algorithms;
import viexplorer.methods.TextMethod;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Choice;
import viexplorer.solver.Parameter;

@Command(name = "list", description = "Lists the methods, each with its parameters and their defaults.")
final class ListCommand extends Subcommand {
    private enum Subject implements Choice {
        METHODS
    }

    @Parameters(paramLabel = "methods", description = "What to list.")
    private String subject = "";

    @Option(names = "--json", description = "Print one JSON object and nothing else.")
    private boolean json;

    @Override
    public Integer call() {
        String list = switch (Choice.parse(Subject.class, "thing to list", subject)) {
            case METHODS -> json ? methodsAsJson() : methodsAsText();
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
