package viexplorer.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import viexplorer.experiment.Report;
import viexplorer.problems.Basis;
import viexplorer.problems.Problem;
import viexplorer.problems.Recovery;
import viexplorer.solver.Result;
import viexplorer.theory.Finding;
import viexplorer.theory.Promise;
import viexplorer.theory.TheoryCheck;

/** What {@code solve --json} prints. */
final class SolveJson {
    private SolveJson() {}

    static String of(Problem problem, List<Solved> runs) {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        ArrayNode list = root.putArray("runs");
        for (Solved run : runs) {
            ObjectNode node = describe(list.addObject(), run.report());
            double[] x = run.report().result().answer();
            Outputs.regression(problem).ifPresent(table -> {
                table.names().forEach(node.putArray("names")::add);
                node.set("coefficients", numbers(table.coefficients(x)));
                node.set("intercept", number(table.intercept(x)));
            });
            if (problem instanceof Recovery recovery && recovery.data().basis() != Basis.IDENTITY) {
                node.set("signal", numbers(recovery.data().basis().synthesise(x)));
            }
            run.check().ifPresent(check -> describe(node.putObject("check"), check));
        }
        return root.toString();
    }

    static JsonNode number(double value) {
        return Double.isFinite(value) ? DoubleNode.valueOf(value) : NullNode.getInstance();
    }

    private static ObjectNode describe(ObjectNode node, Report report) {
        Result result = report.result();
        node.put("method", report.method().id()).put("status", result.status().id());
        if (!report.message().isEmpty()) {
            node.put("message", report.message());
        }
        node.put("iterations", result.iterations()).put("evaluations", result.evaluations());
        node.set("objective", number(report.objective()));
        node.set("error", number(report.error()));
        node.set("residual", number(report.residual()));
        node.set("gap", number(report.gap()));
        node.put("seconds", result.seconds());
        node.set("x", numbers(result.answer()));
        return node;
    }

    private static void describe(ObjectNode node, TheoryCheck check) {
        node.put("covered", check.covered()).put("verdict", check.verdict());
        describe(node.putArray("assumptions"), check.assumptions());
        describe(
                node.putArray("promises"),
                check.promises().stream().map(Promise::finding).toList());
    }

    private static void describe(ArrayNode list, List<Finding> findings) {
        for (Finding finding : findings) {
            ObjectNode node = list.addObject()
                    .put("id", finding.id())
                    .put("name", finding.name())
                    .put("verdict", finding.verdict().id())
                    .put("detail", finding.detail());
            if (finding.firstK() >= 0) {
                node.put("firstK", finding.firstK()).put("failures", finding.failures());
            }
        }
    }

    private static ArrayNode numbers(double[] values) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        Arrays.stream(values).forEach(value -> list.add(number(value)));
        return list;
    }
}
