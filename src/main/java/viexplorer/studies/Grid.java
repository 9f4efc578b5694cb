package viexplorer.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.methods.Algorithms;
import viexplorer.solver.Choice;

/**
 * The runs of a sweep: each method of a setup at each value of one or two knobs, on some seeds from the setup's own
 * upward. One that cannot be run cannot be made.
 *
 * @param keepsAnswers whether the answers are kept as well as their figures
 */
public record Grid(Setup setup, Span x, Optional<Span> y, int seeds, boolean keepsAnswers) {
    public static final int MOST_RUNS = 100_000;

    public Grid {
        Seeds.check(seeds);
        List<Span> spans = Stream.concat(Stream.of(x), y.stream()).toList();
        spans.forEach(span -> requireEffect(span.knob(), setup));
        if (y.isPresent() && x.knob().clashesWith(y.get().knob())) {
            throw new BadInputException("Both axes set the "
                    + (x.knob().isRadius()
                            ? Knob.RADIUS.label()
                            : x.knob().option().label()) + ": sweep two different parameters.");
        }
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

    /** How many runs are made. A method is run once along a knob that it never reads. */
    public int runs() {
        return seeds
                * setup.shownVariants().stream()
                        .mapToInt(curve -> spans().stream()
                                .filter(span -> span.knob().isReadBy(curve))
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
        Setup single = turned(setup, spans(), span -> indexAlong(span, spot))
                .with(MethodOptions.VARIANTS, List.of(turned(spot)));
        return Seeds.applyTo(setup) ? single.with(ProblemOptions.SEED, setup.get(ProblemOptions.SEED) + seed) : single;
    }

    /** Such as "iPC II-2, γ = 1, α = 0.8". */
    public String describe(Spot spot) {
        return spans().stream()
                .map(span -> span.describe(indexAlong(span, spot)))
                .collect(Collectors.joining(", ", spot.curve().label() + ", ", ""));
    }

    /** The values at a cell of the knobs that its method reads. */
    public String settingOf(Spot spot) {
        return spans().stream()
                .map(span -> span.knob().isReadBy(spot.curve())
                        ? span.describe(indexAlong(span, spot))
                        : "any " + span.knob().symbol())
                .collect(Collectors.joining(", "));
    }

    int indexAlong(Span span, Spot spot) {
        return span.equals(x) ? spot.column() : spot.row();
    }

    /** The cell that is run for this one. Along a knob that the method never reads, the middle stands for all. */
    Spot standIn(Spot spot) {
        return new Spot(
                spot.curve(),
                x.knob().isReadBy(spot.curve()) ? spot.column() : x.middle(),
                y.filter(span -> !span.knob().isReadBy(spot.curve()))
                        .map(Span::middle)
                        .orElse(spot.row()));
    }

    /** The widest spacing of a coarse grid that holds the cell. Cells are run by falling spacing. */
    public int spacingAt(Spot spot) {
        return Math.min(
                x.spacingAt(spot.column()),
                y.map(span -> span.spacingAt(spot.row())).orElse(Integer.MAX_VALUE));
    }

    /** A cell's curve, holding the swept values of parameters that are its algorithm's own and have no slider. */
    private Variant turned(Spot spot) {
        Variant curve = spot.curve();
        for (Span span : spans()) {
            if (span.knob().isOwnOf(curve) && span.knob().isReadBy(spot.curve())) {
                curve = curve.with(span.knob().id(), Numbers.exact(span.value(indexAlong(span, spot))));
            }
        }
        return curve;
    }

    private static Setup turned(Setup setup, List<Span> spans, ToIntFunction<Span> index) {
        Setup turned = setup;
        for (Span span : spans.stream().sorted(Comparator.comparing(Span::knob)).toList()) {
            turned = span.knob().set(span.knob().cleared(turned), span.value(index.applyAsInt(span)));
        }
        return turned;
    }

    private static void requireEffect(Knob knob, Setup setup) {
        if (!knob.suits(setup)) {
            throw new BadInputException("For " + setup.kind().inWords(setup) + ", the swept parameter must be one of "
                    + Choice.ids(Knob.suiting(setup), ", ") + ", not " + knob.id() + ".");
        }
        if (setup.shownVariants().stream().noneMatch(knob::isReadBy)) {
            if (setup.shownVariants().stream().anyMatch(knob::isHeldBy)) {
                throw new BadInputException(
                        "The " + knob.label() + " cannot be swept: every curve that uses it holds a value of its own.");
            }
            throw new BadInputException("None of the chosen methods uses the " + knob.label() + "; "
                    + Algorithms.all().stream()
                            .map(Variant::of)
                            .filter(knob::isReadBy)
                            .map(Variant::label)
                            .collect(Collectors.joining(", "))
                    + " do.");
        }
    }
}
