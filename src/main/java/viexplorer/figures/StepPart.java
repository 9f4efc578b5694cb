package viexplorer.figures;

import java.util.Arrays;
import java.util.List;
import viexplorer.solver.Method;
import viexplorer.solver.Step;
import viexplorer.solver.Vectors;

/** The parts of one iteration, in the order in which they are shown. */
public enum StepPart {
    START,
    PUSH,
    TRIALS,
    MOVE,
    PROJECT,
    DIRECTION,
    HALF_PLANE,
    CORRECT,
    SECOND_PROJECTION,
    CIRCLE;

    static List<StepPart> of(Step step, boolean solutionIsKnown) {
        return Arrays.stream(values())
                .filter(part -> part.isIn(step, solutionIsKnown))
                .toList();
    }

    private boolean isIn(Step step, boolean solutionIsKnown) {
        Method method = step.method();
        return switch (this) {
            case START, MOVE, PROJECT -> true;
            case PUSH -> shifts(method) || Vectors.norm(step.pushed()) > 0;
            case TRIALS -> !step.rejected().isEmpty();
            case DIRECTION -> method.contracts();
            case HALF_PLANE -> method.contracts() && step.e1InPrediction() == 0 && Vectors.norm(step.d()) > 0;
            case CORRECT -> method.update() != Method.Update.PREDICTION;
            case SECOND_PROJECTION -> method.update().projectsTwice();
            case CIRCLE -> solutionIsKnown;
        };
    }

    static boolean shifts(Method method) {
        return method.inertia() != Method.Inertia.NONE && method.inertia() != Method.Inertia.OUTER;
    }
}
