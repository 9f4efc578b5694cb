package viexplorer.language;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.ejml.data.DMatrixSparseCSC;

/** Problems' texts, with a stand-in for their host. */
final class Texts {
    static final String COURNOT = """
            # Five firms (Nash-Cournot)
            # A market.
            # Harker.

            # Not the description.
            param demand = 5000 in 1000..10000   # How much is wanted
            param integer n = 5 in 2..5
            c = [10, 8, 6, 4, 2]
            b = [1.2, 1.1, 1,   # continued
                 0.9, 0.8]
            report price(q) = (demand / sum(q))^(1/1.1)
            F(q) = c + (q/5)^(1/b) - price(q) + q price(q) / (1.1 sum(q))
            set simplex(1) on 1:3, box(0, inf) on 4:n
            start 10 ones(5)
            solution [36.932511, 41.818142, 43.706579, 42.659240, 39.178953]
            suggest alpha = 0.8
            show bars("Firm #1 $\\\\input", top = 2n, price)
            """;

    private Texts() {}

    static Program program(Script script, Map<String, Double> chosen) {
        Random random = new Random(1);
        Source normal = call -> {
            Shape shape = call.count() == 1 ? Shape.vector(call.size(0)) : Shape.matrix(call.size(0), call.size(1));
            double[] entries = call.allocate(shape);
            Arrays.setAll(entries, i -> random.nextGaussian());
            return Value.of(shape, entries);
        };
        Source load = call -> {
            int n = call.quoted(0).equals("large") ? 100_000 : 3;
            DMatrixSparseCSC sparse = new DMatrixSparseCSC(n, n, 2);
            sparse.set(0, 1, 2);
            sparse.set(2, 2, 5);
            return Value.of(sparse);
        };
        return new Program(script, chosen, Map.of("normal", normal, "load", load));
    }

    /** The value of the last line's formula. */
    static Value value(String text) {
        int lastLine = text.lastIndexOf('\n') + 1;
        Script script =
                Script.parse(text.substring(0, lastLine) + "start " + text.substring(lastLine), Dialect.PROBLEM);
        return program(script, Map.of())
                .value(script.statements(Statement.Kind.START).get(0).expression());
    }

    static Routine field(String text, int dimension) {
        Script script = Script.parse(text, Dialect.PROBLEM);
        return program(script, Map.of()).routine(script.definition("F").orElseThrow(), Shape.vector(dimension));
    }
}
