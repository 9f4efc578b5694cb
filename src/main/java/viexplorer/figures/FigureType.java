package viexplorer.figures;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setup;

/**
 * One figure of a setup's runs: whom it suits, and how it is made. Name a class of your own in {@code
 * META-INF/services/viexplorer.figures.FigureType}, and the export command and dialog offer it in every format.
 */
public interface FigureType {
    /** The name on the command line, and the stem of a file's name. */
    String id();

    /** The name on the screen. */
    String label();

    /** By default, the setups whose kind of problem {@linkplain ProblemKind#figures names} this figure. */
    default boolean suits(Setup setup) {
        return setup.kind().figures(setup).contains(id());
    }

    /** The figure of runs whose setup it suits. This can be slow. */
    Figure of(Outcome outcome);

    /** Whether the figure changes along the timeline, so that it can be animated. */
    default boolean moves() {
        return true;
    }

    /** The runs as this figure views them, which an animation then moves through. */
    default Outcome viewed(Outcome outcome) {
        return outcome;
    }

    /** The last iteration that changes the figure, where an animation ends by default. */
    default int lastK(Outcome outcome) {
        return outcome.lastK();
    }

    /** Refuses to animate a figure that stands still. */
    default void requireMotion() {
        if (!moves()) {
            throw new BadInputException(
                    "The " + id() + " figure does not move: write it as PNG, SVG, PDF, TeX or CSV.");
        }
    }

    static List<FigureType> all() {
        return FigureTypes.ALL;
    }

    /** The figures of a setup. Its kind's own come first, and the first of all is the default. */
    static List<FigureType> offeredFor(Setup setup) {
        List<String> own = setup.kind().figures(setup);
        return all().stream()
                .filter(type -> type.suits(setup))
                .sorted(Comparator.comparingInt(type -> own.contains(type.id()) ? own.indexOf(type.id()) : own.size()))
                .toList();
    }

    /** The figure with this id; it is refused if there is none, or if the setup does not offer it. */
    static FigureType named(String id, Setup setup) {
        List<FigureType> offered = offeredFor(setup);
        String ids = offered.stream().map(FigureType::id).collect(Collectors.joining(", "));
        FigureType named = all().stream()
                .filter(type -> type.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "The figure must be one of " + ids + ", not " + BadInputException.quote(id) + "."));
        if (!offered.contains(named)) {
            throw new BadInputException(
                    "The " + named.id() + " figure does not suit this setup, which has " + ids + ".");
        }
        return named;
    }
}
