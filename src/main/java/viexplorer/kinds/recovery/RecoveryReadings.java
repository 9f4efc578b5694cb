package viexplorer.kinds.recovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import viexplorer.experiment.Reading;
import viexplorer.problems.Basis;
import viexplorer.problems.LassoPath;
import viexplorer.problems.Measurements;
import viexplorer.problems.Recovery;
import viexplorer.solver.Vectors;

/** The numbers that recovery reports of an answer. Listing them is quick; taking one can be slow. */
final class RecoveryReadings {
    private RecoveryReadings() {}

    static List<Reading> of(Recovery problem) {
        List<Reading> readings = new ArrayList<>();
        readings.add(
                problem.data().truth().isPresent()
                        ? new Reading("relative-error", "rel. error", false, problem::relativeError)
                        : new Reading(
                                "nonzeros",
                                "non-zeros",
                                false,
                                x -> Arrays.stream(problem.tidied(x))
                                        .filter(entry -> entry != 0)
                                        .count()));
        problem.data().regression().ifPresent(regression -> {
            readings.add(new Reading("intercept", "intercept", false, x -> regression.intercept(problem.tidied(x))));
            readings.add(new Reading("r-squared", "R²", false, problem::explained));
            readings.add(penalty(problem));
        });
        return readings;
    }

    /** What only JSON holds. Nothing in it is tidied. */
    static Map<String, Object> details(Recovery problem, double[] answer) {
        Measurements data = problem.data();
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("radius", problem.radius());
        if (data.truth().isPresent()) {
            details.put("recovered", problem.recovers(answer));
        } else if (data.knowsReach()) {
            data.path()
                    .end()
                    .filter(LassoPath.End::manyFits)
                    .ifPresent(end -> details.put("manyFitsAbove", end.radius()));
        }
        data.regression().ifPresent(table -> {
            details.put("names", table.names());
            details.put("coefficients", table.coefficients(answer));
            details.put("intercept", table.intercept(answer));
        });
        if (data.basis() != Basis.IDENTITY) {
            details.put("signal", data.basis().synthesise(answer));
        }
        return details;
    }

    /** At a solution, λ is the largest correlation of a column with the residual. */
    private static Reading penalty(Recovery problem) {
        LassoPath path = problem.data().path();
        return path.isTooLarge()
                ? new Reading(
                        "lambda-estimate",
                        "λ (estimated)",
                        false,
                        x -> Vectors.normMax(problem.inequality().evaluate(x)))
                : new Reading(
                        "lambda",
                        "λ",
                        false,
                        x -> path.at(problem.radius())
                                .map(LassoPath.Solution::penalty)
                                .orElse(Double.NaN));
    }
}
