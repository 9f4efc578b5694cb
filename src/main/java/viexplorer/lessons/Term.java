package viexplorer.lessons;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.experiment.Kinds;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.Run;
import viexplorer.experiment.ViewOptions;
import viexplorer.problems.Recovery;
import viexplorer.problems.Support;
import viexplorer.solver.Choice;
import viexplorer.solver.Result;
import viexplorer.solver.Vectors;
import viexplorer.theory.TheoryCheck;

/**
 * One side of a claim: a number, a word such as {@code converged}, or a figure of a run, perhaps times a factor.
 *
 * @param run a curve's key, such as {@code pc2} or {@code pc2#2}, with {@code plain-} before it for its unperturbed twin; empty for a number or a word
 * @param k the iterate that the figure is of, or −1 for the end of the run
 */
public record Term(double factor, String run, String name, int k) {
    private static final Pattern FIGURE = Pattern.compile(
            "(?:([^ *]+) *\\* *)?((?:plain-)?(?:[\\w-]+\\.method|[a-z][a-z\\d-]*)(?:#\\d{1,4})?)\\.([a-zA-Z][\\w.-]*)(?:\\[(\\d{1,8})])?");

    static Term parse(String text) {
        Matcher figure = FIGURE.matcher(text.strip());
        if (figure.matches()) {
            ViewOptions.FOCUSED_CURVE.parse(figure.group(2).replaceFirst("^plain-", ""));
            return new Term(
                    figure.group(1) == null ? 1 : Numbers.parse(figure.group(1)),
                    figure.group(2),
                    figure.group(3),
                    figure.group(4) == null ? -1 : Integer.parseInt(figure.group(4)));
        }
        return text.strip().matches("[a-z-]+")
                ? new Term(1, "", text.strip(), -1)
                : new Term(Numbers.parse(text), "", "", -1);
    }

    /** A Double or a String. */
    Object valueIn(Outcome outcome) {
        if (run.isEmpty()) {
            return name.isEmpty() ? factor : name;
        }
        Run found = outcome.lanes().stream()
                .filter(lane -> run.replaceFirst("#1$", "")
                        .equals((lane.job().twin() ? "plain-" : "")
                                + lane.variant().key()))
                .findFirst()
                .flatMap(Lane::run)
                .orElseThrow(
                        () -> new BadInputException("A claim speaks of " + run + ", which its step does not run."));
        Object value = figureOf(found);
        return value instanceof Double number ? factor * number : value;
    }

    private Object figureOf(Run found) {
        Result result = found.report().orElseThrow().result();
        double[] x = k < 0 ? result.answer() : found.iterate(k);
        return switch (name) {
            case "status" -> result.status().id();
            case "iterations" -> (double) result.iterations();
            case "covered" ->
                TheoryCheck.ofAssumptions(found.problem(), found.job(), result).covered() ? "yes" : "no";
            case "outside" ->
                Vectors.distance(x, found.problem().inequality().set().project(x));

            case "nonzeros" ->
                (double) Arrays.stream(x)
                        .filter(value -> Math.abs(value) > 1e-4 * Vectors.normMax(x))
                        .count();
            case "missed" -> (double) support(found, x).missed().length;
            case "false" -> (double) support(found, x).spurious().length;
            default ->
                name.startsWith("entry.")
                        ? (Object) entry(x)
                        : name.startsWith("check.")
                                ? TheoryCheck.of(found.problem(), found.job(), result)
                                        .finding(name.substring("check.".length()))
                                        .verdict()
                                        .id()
                                : numberOf(found, x);
        };
    }

    private double entry(double[] x) {
        String place = name.substring("entry.".length());
        int number = place.matches("\\d{1,9}") ? Integer.parseInt(place) : 0;
        if (number < 1 || number > x.length) {
            throw new BadInputException(
                    "A claim's entry must be from 1 to " + x.length + ", not " + BadInputException.quote(place) + ".");
        }
        return x[number - 1];
    }

    /** One of the problem's own readings, or else a quantity of the history. */
    private double numberOf(Run found, double[] x) {
        return Kinds.readings(found.problem()).stream()
                .filter(reading -> reading.id().equals(name))
                .findFirst()
                .map(reading -> reading.of().applyAsDouble(x))
                .orElseGet(() -> found.history()
                        .value(
                                Choice.parse(Quantity.class, "figure in a claim", name),
                                found.history().rowOf(k < 0 ? found.iterations() : k)));
    }

    private static Support support(Run found, double[] x) {
        return Support.of(
                x,
                recovery(found)
                        .data()
                        .truth()
                        .orElseThrow(
                                () -> new BadInputException("A claim needs the truth, which its step does not have.")));
    }

    private static Recovery recovery(Run found) {
        if (found.problem() instanceof Recovery recovery) {
            return recovery;
        }
        throw new BadInputException("A claim about a signal needs a problem of sparse recovery.");
    }
}
