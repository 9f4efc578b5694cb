package viexplorer.kinds.text;

import static viexplorer.base.BadInputException.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.language.Expression;
import viexplorer.language.Mistake;
import viexplorer.language.Place;
import viexplorer.language.Program;
import viexplorer.language.Shape;
import viexplorer.language.Statement;
import viexplorer.language.Statement.Clause;
import viexplorer.language.Value;
import viexplorer.solver.ConvexSet;

/** Makes C from a {@code set} line. */
final class Sets {
    /** Each set as it is written, with a name for each argument. */
    private static final List<String> FORMS = List.of(
            "space", "orthant", "box(lo, hi)", "ball(centre, r)", "l1ball(r)", "simplex(total)", "halfspace(a, b)");

    private record Part(Clause clause, int first, int last) {
        int length() {
            return last - first + 1;
        }
    }

    private Sets() {}

    static ConvexSet of(Statement line, Program program, int n) {
        List<Part> parts = new ArrayList<>();
        for (Clause clause : line.clauses()) {
            if (clause.on().isEmpty() && line.clauses().size() > 1) {
                throw new Mistake(clause.place(), "Each part of a product needs its entries, as in simplex(1) on 1:3.");
            }
            parts.add(clause.on()
                    .map(on -> new Part(clause, program.whole(on.first()), program.whole(on.last())))
                    .orElse(new Part(clause, 1, n)));
        }
        parts.sort(Comparator.comparingInt(Part::first));
        requireCover(parts, n);
        List<ConvexSet> sets = parts.stream()
                .map(part -> Mistake.at(part.clause.place(), () -> made(part.clause, program, part.length())))
                .toList();
        return sets.size() == 1
                ? sets.get(0)
                : ConvexSet.product(sets, parts.stream().mapToInt(Part::length).toArray());
    }

    private static void requireCover(List<Part> parts, int n) {
        int covered = 0;
        for (Part part : parts) {
            Place place = part.clause.place();
            if (part.first < 1 || part.last > n || part.first > part.last) {
                throw new Mistake(
                        place,
                        "The entries " + part.first + ":" + part.last + " must run upward within 1:" + n
                                + ", the length of the start.");
            }
            if (part.first <= covered) {
                throw new Mistake(place, "The parts overlap at " + entries(part.first, Math.min(covered, part.last)));
            }
            if (part.first > covered + 1) {
                throw new Mistake(place, "The parts leave a gap at " + entries(covered + 1, part.first - 1));
            }
            covered = part.last;
        }
        if (covered < n) {
            throw new Mistake(
                    parts.get(parts.size() - 1).clause.place(), "The parts leave a gap at " + entries(covered + 1, n));
        }
    }

    private static String entries(int first, int last) {
        return first == last ? "entry " + first + "." : "entries " + first + " to " + last + ".";
    }

    private static ConvexSet made(Clause clause, Program program, int n) {
        requireForm(clause);
        List<Expression> given =
                clause.arguments().stream().map(Statement.Argument::value).toList();
        return switch (clause.word()) {
            case "orthant" -> ConvexSet.nonNegative();
            case "box" -> box(spread(given.get(0), program, n), spread(given.get(1), program, n));
            case "ball" -> ConvexSet.ball(spread(given.get(0), program, n), program.number(given.get(1)));
            case "l1ball" -> ConvexSet.l1Ball(program.number(given.get(0)));
            case "simplex" -> ConvexSet.simplex(program.number(given.get(0)));
            case "halfspace" -> ConvexSet.halfSpace(spread(given.get(0), program, n), program.number(given.get(1)));
            default -> ConvexSet.wholeSpace();
        };
    }

    /** The solver would count the entries from 0, and a text counts them from 1. */
    private static ConvexSet box(double[] lower, double[] upper) {
        for (int i = 0; i < lower.length; i++) {
            if (lower[i] > upper[i] || (lower[i] == upper[i] && Double.isInfinite(lower[i]))) {
                throw new BadInputException("The box is empty: no number lies between " + Numbers.exact(lower[i])
                        + " and " + Numbers.exact(upper[i]) + ", the bounds of its entry " + (i + 1) + ".");
            }
        }
        return ConvexSet.box(lower, upper);
    }

    private static void requireForm(Clause clause) {
        List<String> words =
                FORMS.stream().map(form -> form.replaceFirst("\\(.*", "")).toList();
        if (!words.contains(clause.word())) {
            throw new BadInputException(
                    "There is no set " + quote(clause.word()) + "; the sets are " + String.join(", ", words) + ".");
        }
        String form = FORMS.get(words.indexOf(clause.word()));
        if (clause.arguments().size() != (form.contains("(") ? form.split(",", -1).length : 0)) {
            throw new BadInputException("This set is written " + form + ".");
        }
    }

    /** A vector of this length, or a number for each of its entries. */
    static double[] spread(Expression expression, Program program, int n) {
        Value value = program.value(expression);
        if (!value.shape().isNumber() && !value.shape().equals(Shape.vector(n))) {
            throw new Mistake(
                    expression.place(), "This must be a number or " + Shape.vector(n) + ", not " + value.shape() + ".");
        }
        double[] entries = value.entries();
        if (Arrays.stream(entries).anyMatch(Double::isNaN)) {
            throw new Mistake(expression.place(), "This is undefined.");
        }
        double[] spread = new double[n];
        Arrays.setAll(spread, i -> entries[i % entries.length]);
        return spread;
    }
}
