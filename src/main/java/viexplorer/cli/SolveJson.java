package viexplorer.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import viexplorer.experiment.Kinds;
import viexplorer.experiment.Plan;
import viexplorer.experiment.Report;
import viexplorer.solver.Result;
import viexplorer.theory.Finding;
import viexplorer.theory.Promise;
import viexplorer.theory.TheoryCheck;

/** What {@code solve --json} prints. */
final class SolveJson {
    private SolveJson() {}

    static String of(List<Solved> runs, List<Plan.Skipped> skipped) {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        ArrayNode list = root.putArray("runs");
        for (Solved run : runs) {
            ObjectNode node = describe(list.addObject(), run.label(), run.report());
            Kinds.details(run.entry().problem(), run.report().result().answer())
                    .forEach((name, detail) -> node.set(name, detail(detail)));
            run.check().ifPresent(check -> describe(node.putObject("check"), check));
        }
        skipped.forEach(curve -> root.withArrayProperty("skipped")
                .addObject()
                .put("method", curve.variant().algorithm().id())
                .put("label", curve.variant().label())
                .put("reason", curve.reason()));
        return root.toString();
    }

    static JsonNode number(double value) {
        return Double.isFinite(value) ? DoubleNode.valueOf(value) : NullNode.getInstance();
    }

    private static ObjectNode describe(ObjectNode node, String label, Report report) {
        Result result = report.result();
        node.put("method", report.algorithm().id())
                .put("label", label)
                .put("status", result.status().id());
        if (!report.message().isEmpty()) {
            node.put("message", report.message());
        }
        node.put("iterations", result.iterations()).put("evaluations", result.evaluations());
        if (result.projections() >= 0) {
            node.put("projections", result.projections());
        }
        node.set("objective", number(report.objective()));
        node.set("error", number(report.error()));
        node.set("residual", number(report.residual()));
        node.set("gap", number(report.gap()));
        report.readings()
                .forEach(reading -> node.withObjectProperty("reports").set(reading.id(), number(reading.value())));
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

    private static JsonNode detail(Object detail) {
        if (detail instanceof List<?> names) {
            ArrayNode list = JsonNodeFactory.instance.arrayNode();
            names.forEach(name -> list.add(name.toString()));
            return list;
        }
        if (detail instanceof Boolean holds) {
            return JsonNodeFactory.instance.booleanNode(holds);
        }
        if (detail instanceof Integer whole) {
            return IntNode.valueOf(whole);
        }
        return detail instanceof double[] values ? numbers(values) : number((Double) detail);
    }

    private static ArrayNode numbers(double[] values) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        Arrays.stream(values).forEach(value -> list.add(number(value)));
        return list;
    }
}
