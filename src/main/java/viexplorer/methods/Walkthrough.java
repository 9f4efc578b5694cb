package viexplorer.methods;

import java.util.List;
import viexplorer.language.Statement;
import viexplorer.language.Value;
import viexplorer.solver.Step;

/**
 * One iteration of a text method, line by line, as it was computed. The arrays belong to this record.
 *
 * @param x the iterate xᵏ
 * @param states the value that each state line's name had when the iteration began
 * @param lines the lines that run once an iteration, in order
 * @param next the iterate xᵏ⁺¹
 */
public record Walkthrough(int k, double[] x, List<Line> states, List<Line> lines, double[] next) {
    /**
     * A line with its value. In the plane, a value that is a vector of length 2 is a point named by its statement.
     *
     * @param latex the line as a paper would print it
     * @param projections each P that the line took, inner ones first
     * @param rejected the trials of its search that failed the test
     */
    public record Line(
            Statement statement, String latex, Value value, List<Projection> projections, List<Step.Trial> rejected) {}

    /** P(from) = to. */
    public record Projection(double[] from, double[] to) {}
}
