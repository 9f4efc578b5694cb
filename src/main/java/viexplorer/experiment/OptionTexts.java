package viexplorer.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import viexplorer.base.BadInputException;

/** Applies options that are given by name and as text, as on the command line and in a saved setup. */
final class OptionTexts {
    private OptionTexts() {}

    static Setup applyTo(Setup base, Map<String, String> texts, TypedTexts typed) {
        // Naming another problem drops the old one's options, so that comes first.
        List<Option<?>> given = texts.keySet().stream()
                .<Option<?>>map(Setup::option)
                .sorted(Comparator.comparing((Option<?> option) -> !Setup.MARKS.contains(option))
                        .thenComparing(Setup.OPTIONS::indexOf))
                .toList();
        Setup setup = base;
        for (Option<?> option : given) {
            setup = with(setup, option, requireNonNull(texts.get(option.id())), typed);
        }
        setup = withParams(base, setup, given.contains(ProblemOptions.PARAMS));
        for (Option<?> option : given) {
            if (!option.appliesTo(setup)) {
                throw new BadInputException("The option --" + option.id() + " does not apply to "
                        + setup.kind().inWords(setup) + ".");
            }
        }
        if (given.contains(ViewOptions.CHARTED)) {
            requireKnownAxis(setup);
        }
        return given.contains(ProblemOptions.RADIUS_SHARE) && !given.contains(ProblemOptions.RADIUS)
                ? setup.without(ProblemOptions.RADIUS)
                : setup;
    }

    private static <T> Setup with(Setup setup, Option<T> option, String text, TypedTexts typed) {
        return setup.with(option, option.parse(text, typed));
    }

    /** Given params are added to those of the same problem. Those of one problem mean nothing in another. */
    private static Setup withParams(Setup base, Setup changed, boolean given) {
        if (!base.keeping(Setup.MARKS::contains).equals(changed.keeping(Setup.MARKS::contains))) {
            return given ? changed : changed.without(ProblemOptions.PARAMS);
        }
        return given
                ? changed.with(
                        ProblemOptions.PARAMS, base.get(ProblemOptions.PARAMS).and(changed.get(ProblemOptions.PARAMS)))
                : changed;
    }

    private static void requireKnownAxis(Setup setup) {
        String id = setup.get(ViewOptions.CHARTED);
        if (Quantity.named(id).isEmpty() && !setup.yAxis().id().equals(id)) {
            throw new BadInputException("The y axis must be one of "
                    + setup.charted().stream().map(Scalar::id).collect(Collectors.joining(", ")) + ", not "
                    + BadInputException.quote(id) + ".");
        }
    }
}
