package viexplorer.figures;

import viexplorer.base.Numbers;
import viexplorer.problems.Point;
import viexplorer.solver.Method;
import viexplorer.solver.Settings;
import viexplorer.solver.Step;
import viexplorer.solver.Vectors;

/** What a part of a step says: its formula in LaTeX, this step's numbers, and a sentence for a newcomer. */
public record StepWords(String latex, String numbers, String sentence) {
    static final String START = "The iteration starts here. The quiet arrows show −F, the way that the problem pushes.";

    public static StepWords of(StepScene scene, StepPart part) {
        Step step = scene.step();
        Method method = step.method();
        String w = scene.parts().contains(StepPart.PUSH) ? "w" : "x^k";
        String wInText = w.equals("w") ? "w" : "xᵏ";
        String c = step.e1InPrediction() > 0 ? "+e_1" : "";
        boolean yIsApart = Vectors.distance(step.p(), step.y()) > 0;
        String digits = "β = " + number(step.beta());
        return switch (part) {
            case START -> new StepWords("x^k", "k = " + step.k() + ", xᵏ = " + point(scene, step.x()), START);
            case PUSH -> push(scene);
            case TRIALS ->
                new StepWords(
                        "\\beta\\|F(" + w + ")-F(p)\\|\\le\\nu\\|" + w + "-p\\|",
                        step.rejected().size() + " rejected, from β = "
                                + number(step.rejected().get(0).beta()),
                        "Longer steps were tried first. F changed too much along them, so β was cut by a tenth each time.");
            case MOVE ->
                new StepWords(
                        w + "-\\beta F(" + w + ")" + c,
                        digits + " gives " + point(scene, step.accepted().target()),
                        "Move along −F, by the step β" + (c.isEmpty() ? "." : ", and then be knocked aside by e₁."));
            case PROJECT ->
                new StepWords(
                        (method.update() == Method.Update.PREDICTION ? "x^{k+1}=" : "") + "p=P_C(" + w + "-\\beta F("
                                + w + ")" + c + ")"
                                + (yIsApart ? ",\\quad y=p+e_1" : ""),
                        "p = " + point(scene, step.p()),
                        (Vectors.distance(step.p(), step.accepted().target()) > 0
                                        ? "The move left C, so go back to its nearest point: the prediction p."
                                        : "The move stayed in C, so the projection leaves it be: this is the prediction p.")
                                + (yIsApart ? " Here e₁ moves y = p + e₁, and nothing else." : ""));
            case DIRECTION ->
                new StepWords(
                        "d=(" + w + "-p)-\\beta(F(" + w + ")-F(p))" + c,
                        "d = " + Numbers.point(step.d(), 3),
                        "The field at p differs from the field at " + wInText
                                + ". Allowing for that gives d, which points away from every solution.");
            case HALF_PLANE ->
                new StepWords(
                        "\\langle z-p,\\,d\\rangle\\le 0,\\quad\\rho=\\langle " + w + "-p,\\,d\\rangle/\\|d\\|^2",
                        "ρ = " + number(step.rho()),
                        "If F is monotone and β passes its test, the tinted half-plane holds every solution but not "
                                + wInText + ". Going ρ times −d reaches its edge.");
            case CORRECT -> correction(scene, w);
            case SECOND_PROJECTION ->
                new StepWords(
                        "x^{k+1}=P_C(u)",
                        "xᵏ⁺¹ = " + point(scene, step.next()),
                        "Project a second time, so that the next iterate is in C.");
            case CIRCLE -> circle(scene, w, wInText);
        };
    }

    private static StepWords push(StepScene scene) {
        Step step = scene.step();
        boolean inertial = StepPart.shifts(step.method());
        boolean pushed = Vectors.norm(step.pushed()) > 0;
        String sentence = !inertial
                ? "A perturbation shifts the point before the step begins."
                : step.k() == 0
                        ? "Inertia repeats part of the last move. There has been none yet, so w is xᵏ."
                        : "Inertia repeats part of the last move, and the step begins from w.";
        return new StepWords(
                "w=x^k" + (inertial ? "+\\alpha_k(x^k-x^{k-1})" : "") + (pushed ? "+\\lambda_k v^k" : ""),
                (inertial ? "αₖ = " + number(step.alpha()) + ", " : "") + "w = " + point(scene, step.w()),
                sentence);
    }

    private static StepWords correction(StepScene scene, String w) {
        Step step = scene.step();
        String e2 = Vectors.norm(step.e2()) > 0 ? "+e_2" : "";
        String knock = e2.isEmpty() ? "" : " Then e₂ knocks the point aside.";
        String result = (step.method().update().projectsTwice() ? "u = " : "xᵏ⁺¹ = ") + point(scene, step.corrected());
        String lengths = "γρ = " + number(scene.settings().get(Settings.GAMMA) * step.rho()) + ", ";
        return switch (step.method().update()) {
            case CORRECTION_I ->
                new StepWords(
                        "x^{k+1}=" + w + "-\\gamma\\rho\\,d" + e2,
                        lengths + result,
                        "Correction I goes along −d, γ times as far as the half-plane's edge. It may leave C." + knock);
            case CORRECTION_II ->
                new StepWords(
                        "u=" + w + "-\\gamma\\rho\\beta F(p)" + e2,
                        lengths + result,
                        "Correction II starts again, and goes along the field that it found at p." + knock);
            case EXTRAGRADIENT ->
                new StepWords(
                        "u=" + w + "-\\beta F(p)" + e2,
                        result,
                        "Start again, and take the same step along the field at p.");
            case TSENG, PREDICTION ->
                new StepWords(
                        "x^{k+1}=p-\\beta(F(p)-F(" + w + "))" + e2,
                        result,
                        "Correct p by how much the field changed, with no second projection.");
        };
    }

    private static StepWords circle(StepScene scene, String w, String wInText) {
        Point solution = scene.solution().orElseThrow();
        double before = solution.distance(Point.of(scene.step().w()));
        double after = solution.distance(Point.of(scene.step().next()));
        boolean shrank = after <= before;
        return new StepWords(
                "\\|x^{k+1}-x^*\\|" + (shrank ? "\\le" : ">") + "\\|" + w + "-x^*\\|",
                number(after) + (shrank ? " ≤ " : " > ") + number(before),
                shrank
                        ? "The new point is closer to the solution than " + wInText
                                + " was: the circle about x* shrinks."
                        : "This step ended farther from the solution than it began: the circle about x* grows.");
    }

    private static String number(double value) {
        return Numbers.brief(value, 3);
    }

    private static String point(StepScene scene, double[] point) {
        return point(point, scene.step().x(), scene.step().next());
    }

    /** With enough digits for the points of a short step, from x to the next, to differ. */
    static String point(double[] point, double[] x, double[] next) {
        double ratio = Vectors.norm(x) / Vectors.distance(x, next);
        return Numbers.point(point, Double.isFinite(ratio) && ratio > 1 ? Math.min(8, 3 + (int) Math.log10(ratio)) : 3);
    }
}
