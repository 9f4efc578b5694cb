package viexplorer.ui.common;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.base.Numbers;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.experiment.Variants;
import viexplorer.solver.Parameter;
import viexplorer.solver.Parameter.Travel;

/** The curves that compare values of one parameter: finding them in a setup, and choosing their values. */
final class Fans {
    private static final int USUAL_COUNT = 5;
    private static final int LONGEST_LIST = 24;

    private Fans() {}

    /** The curves in view that the sliders move and that pass: the one in focus first, and then from the last. */
    static Stream<Variant> nearestFirst(Setup setup, Predicate<Variant> wanted) {
        List<Variant> curves = new ArrayList<>(setup.shownVariants());
        Collections.reverse(curves);
        Variant focused = setup.focused();
        curves.sort(Comparator.comparing((Variant curve) -> !curve.equals(focused))
                .thenComparing(curve -> !curve.algorithm().equals(focused.algorithm())));
        return curves.stream().filter(curve -> !curve.pinned()).filter(wanted);
    }

    /** The values of a parameter in a curve's fan; none unless it is what the fan compares. */
    static List<String> compared(Setup setup, Variant curve, String id) {
        List<Variant> fan = setup.fanOf(curve);
        List<String> values = fan.stream()
                .flatMap(each -> Stream.ofNullable(each.values().get(id)))
                .distinct()
                .toList();
        // A lone curve's value of a shared slider is shown as a list of one, since nothing else could change it.
        boolean lone = fan.size() == 1
                && curve.ownParameters().stream().noneMatch(own -> own.id().equals(id));
        return values.size() > 1 || lone ? values : List.of();
    }

    /** Five round values of the slider's travel, of which {@code value} is one. */
    static List<String> around(Parameter parameter, Travel travel, double value) {
        double width = Numbers.round((travel.high() - travel.low()) / USUAL_COUNT, 1);
        double spacing = parameter.allowed().whole() ? Math.max(1, Math.rint(width)) : width;
        BigDecimal centre = BigDecimal.valueOf(value);
        return IntStream.rangeClosed(1 - USUAL_COUNT, USUAL_COUNT - 1)
                .boxed()
                .sorted(Comparator.comparingInt(Math::abs))
                .map(i -> travel.isLogarithmic()
                        ? (i == 0 ? value : Numbers.round(Math.scalb(value, i), 3))
                        : centre.add(BigDecimal.valueOf(spacing).multiply(BigDecimal.valueOf(i)))
                                .doubleValue())
                .filter(parameter.allowed()::contains)
                .sorted(Comparator.comparing(each -> each != value && (each < travel.low() || each > travel.high())))
                .distinct()
                .limit(USUAL_COUNT)
                .sorted()
                .map(Numbers::exact)
                .toList();
    }

    /** Reads a list or a range. A range's values are rounded as far as keeps them apart, since they become names. */
    static List<String> read(String text) {
        List<String> values = Variants.values(text);
        if (!text.contains(":") || values.size() < 3) {
            return values;
        }
        double[] exact = values.stream().mapToDouble(Numbers::parse).toArray();
        int decimals = 2 - (int) Math.floor(Math.log10(Math.abs(exact[1] - exact[0])));
        return IntStream.range(0, exact.length)
                .mapToObj(i -> i == 0 || i == exact.length - 1
                        ? values.get(i)
                        : Numbers.exact(BigDecimal.valueOf(exact[i])
                                .setScale(decimals, RoundingMode.HALF_EVEN)
                                .doubleValue()))
                .toList();
    }

    /** As a list, or as a range where that is long and evenly spaced. */
    static String write(List<String> values) {
        String list = String.join(" ", values);
        if (list.length() <= LONGEST_LIST || !values.stream().allMatch(value -> value.matches("-?\\d.*"))) {
            return list;
        }
        String range = values.get(0) + ":" + values.get(values.size() - 1) + ":" + values.size();
        return values.size() > 2
                        && (read(range).equals(values) || Variants.values(range).equals(values))
                ? range
                : list;
    }
}
