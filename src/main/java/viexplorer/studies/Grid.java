package viexplorer.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.experiment.Variants;
import viexplorer.methods.Algorithms;

/**
 * The runs of a sweep: each method of a setup at each value of one or two variables, on some seeds from the setup's own
 * upward. One that cannot be run cannot be made.
 *
 * @param keepsAnswers whether the answers are kept as well as their figures
 */
public record Grid(Setup setup, Span x, Optional<Span> y, int seeds, boolean keepsAnswers) {
    public static final int MOST_RUNS = 100_000;

    public Grid {
        Seeds.check(seeds);
        List<Span> spans = Stream.concat(Stream.of(x), y.stream()).toList();
        spans.forEach(span -> requireEffect(span.variable(), setup));
        y.ifPresent(up -> requireDifferent(x.variable(), up.variable()));
        long runs = (long) setup.shownVariants().size()
                * seeds
                * x.count()
                * y.map(Span::count).orElse(1);
        if (runs > MOST_RUNS) {
            throw new BadInputException("The sweep has " + runs + " runs (values × methods × seeds), and at most "
                    + MOST_RUNS + " are allowed.");
        }
        // K and m grow along every axis, so the last cell is the one that may not fit.
        Problems.check(turned(setup, spans, span -> span.count() - 1));
        ProblemOptions.SEED.parameter().orElseThrow().check(setup.get(ProblemOptions.SEED) + seeds - 1);
    }

    public List<Span> spans() {
        return Stream.concat(Stream.of(x), y.stream()).toList();
    }

    public int rows() {
        return y.map(Span::count).orElse(1);
    }

    /** By method, then by row, then by column. */
    public List<Spot> spots() {
        List<Spot> spots = new ArrayList<>();
        for (Variant curve : setup.shownVariants()) {
            for (int row = 0; row < rows(); row++) {
                for (int column = 0; column < x.count(); column++) {
                    spots.add(new Spot(curve, column, row));
                }
            }
        }
        return spots;
    }

    public boolean holds(Spot spot) {
        return setup.shownVariants().contains(spot.curve()) && spot.column() < x.count() && spot.row() < rows();
    }

    /** How many runs are made. A method is run once along a variable that it never reads. */
    public int runs() {
        return seeds
                * setup.shownVariants().stream()
                        .mapToInt(curve -> spans().stream()
                                .filter(span -> span.variable().isReadBy(curve))
                                .mapToInt(Span::count)
                                .reduce(1, Math::multiplyExact))
                        .sum();
    }

    /** The cell so many steps away, as far as the grid goes. Steps of method go round. */
    public Spot moved(Spot spot, int methods, int columns, int rows) {
        List<Variant> all = setup.shownVariants();
        return new Spot(
                all.get(Math.floorMod(all.indexOf(spot.curve()) + methods, all.size())),
                Math.max(0, Math.min(x.count() - 1, spot.column() + columns)),
                Math.max(0, Math.min(rows() - 1, spot.row() + rows)));
    }

    /** The single run of a cell on one of the seeds, which are counted from 0. */
    public Setup setupOf(Spot spot, int seed) {
        Setup single = turned(
                setup.with(MethodOptions.VARIANTS, List.of(spot.curve())), spans(), span -> indexAlong(span, spot));
        return Seeds.applyTo(setup) ? single.with(ProblemOptions.SEED, setup.get(ProblemOptions.SEED) + seed) : single;
    }

    /** Such as "iPC II-2, γ = 1, α = 0.8". */
    public String describe(Spot spot) {
        return spans().stream()
                .map(span -> span.describe(indexAlong(span, spot)))
                .collect(Collectors.joining(", ", spot.curve().label() + ", ", ""));
    }

    /** The values at a cell of the variables that its method reads. */
    public String settingOf(Spot spot) {
        return spans().stream()
                .map(span -> span.variable().isReadBy(spot.curve())
                        ? span.describe(indexAlong(span, spot))
                        : "any " + span.variable().symbol())
                .collect(Collectors.joining(", "));
    }

    int indexAlong(Span span, Spot spot) {
        return span.equals(x) ? spot.column() : spot.row();
    }

    /** The cell that is run for this one. Along a variable that the method never reads, the middle stands for all. */
    Spot standIn(Spot spot) {
        return new Spot(
                spot.curve(),
                x.variable().isReadBy(spot.curve()) ? spot.column() : x.middle(),
                y.filter(span -> !span.variable().isReadBy(spot.curve()))
                        .map(Span::middle)
                        .orElse(spot.row()));
    }

    /** The widest spacing of a coarse grid that holds the cell. Cells are run by falling spacing. */
    public int spacingAt(Spot spot) {
        return Math.min(
                x.spacingAt(spot.column()),
                y.map(span -> span.spacingAt(spot.row())).orElse(Integer.MAX_VALUE));
    }

    /** The same grid with some curves out of view. The rest keep their pens. */
    Grid without(List<Variant> curves) {
        Setup fewer = setup;
        for (Variant curve : curves) {
            fewer = Variants.change(fewer, curve.key(), unsuited -> unsuited.hidden(true));
        }
        return new Grid(fewer, x, y, seeds, keepsAnswers);
    }

    private static Setup turned(Setup setup, List<Span> spans, ToIntFunction<Span> index) {
        Setup turned = setup;
        // The shares come last, since m/n needs the swept n, and K/m the swept m.
        for (Span span : spans.stream()
                .sorted(Comparator.comparing(
                        span -> span.variable() == Knob.SPARSITY_SHARE || span.variable() == Knob.M_SHARE
                                ? span.variable().id()
                                : ""))
                .toList()) {
            turned = span.variable().set(span.variable().cleared(turned), span.value(index.applyAsInt(span)));
        }
        return turned;
    }

    private static void requireDifferent(Variable one, Variable other) {
        if (one instanceof Knob first && other instanceof Knob second && first.clashesWith(second)) {
            throw setTwice(
                    first.isRadius() ? Knob.RADIUS.label() : first.option().label());
        }
        if (one.id().equals(other.id())) {
            throw setTwice(one.label());
        }
    }

    private static BadInputException setTwice(String label) {
        return new BadInputException("Both axes set the " + label + ": sweep two different parameters.");
    }

    private static void requireEffect(Variable variable, Setup setup) {
        List<String> ids = Variable.of(setup).stream().map(Variable::id).toList();
        if (!ids.contains(variable.id()) || (variable instanceof Knob knob && !knob.suits(setup))) {
            throw new BadInputException("For " + setup.kind().inWords(setup) + ", the swept parameter must be one of "
                    + String.join(", ", ids) + ", not "
                    + (variable instanceof Knob ? variable.id() : BadInputException.quote(variable.id())) + ".");
        }
        List<Variant> curves = setup.shownVariants();
        if (curves.stream().anyMatch(variable::isReadBy)) {
            return;
        }
        if (curves.stream().anyMatch(curve -> variable.isReadBy(Variant.of(curve.algorithm())))) {
            throw new BadInputException(
                    "The " + variable.label() + " cannot be swept: every curve that uses it holds a value of its own.");
        }
        throw new BadInputException("None of the chosen methods uses the " + variable.label() + "; "
                + Algorithms.all().stream()
                        .map(Variant::of)
                        .filter(variable::isReadBy)
                        .map(Variant::label)
                        .collect(Collectors.joining(", "))
                + " do.");
    }
}
