package viexplorer.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.figures.internal.draw.Markers;
import viexplorer.methods.Algorithms;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Method;

/** Hands out pens, so that every algorithm and every curve of a setup has its own. */
final class Palette {
    private static final double WIDTH = 1.7;

    /** Not the muted ink of text, which a projector's style darkens: a fan's middle shade would then match its darkest. */
    private static final Ink GREY = new Ink(0x5a6470, 0x9ea8b4);

    /** The built-in methods' pens are chosen to be told apart on the paper's figure. */
    private static final Map<Algorithm, Pen> CHOSEN = Map.ofEntries(
            Map.entry(Method.PC1, pen(Ink.VERMILION, 10, 4)),
            Map.entry(Method.PC2, pen(Ink.ORANGE, 5, 3)),
            Map.entry(Method.IPC1, pen(Ink.GREEN, 1.7, 2.6)),
            Map.entry(Method.IPC1_1, pen(Ink.PINK, 9, 3, 2, 3)),
            Map.entry(Method.IPC1_2, pen(Ink.SKY, 7, 2.5, 1.7, 2.5, 1.7, 2.5)),
            Map.entry(Method.IPC2_1, pen(Ink.BROWN, 14, 3, 5, 3)),
            Map.entry(Method.IPC2_2, pen(Ink.BLUE)),
            Map.entry(Method.PG, pen(GREY, 3, 2)),
            Map.entry(Method.EXTRAGRADIENT, pen(Ink.VIOLET, 16, 3)),
            Map.entry(Method.TSENG, pen(Ink.TEAL, 4, 6)),
            Map.entry(Method.FISTA, pen(Ink.OLIVE, 1.7, 2, 1.7, 6)));

    /** More colours, most of them Paul Tol's, for other algorithms and for pins. */
    private static final List<Ink> MORE = List.of(
            new Ink(0x882255, 0xe0709f),
            new Ink(0x117733, 0x5fbf70),
            new Ink(0x332288, 0x8f86e8),
            new Ink(0xcc6677, 0xf0a0ac),
            new Ink(0x2a9d8f, 0x66d9c8),
            new Ink(0xaa4499, 0xd98ad0),
            new Ink(0xa08a1e, 0xddcc77),
            new Ink(0x5f7fa8, 0x9db8dc),
            new Ink(0x9c4a1a, 0xdb9468));

    /** For a user's own algorithms, which should stand out among their rivals. */
    private static final List<Ink> OWN = List.of(
            Ink.ALERT, Ink.TEXT, new Ink(0xc000c8, 0xf070f5), new Ink(0x5a9a00, 0x9be03c), new Ink(0x0095b0, 0x3fd4ee));

    private static final int OWN_PENS = 4 * OWN.size();

    private Palette() {}

    static Pen of(Algorithm algorithm, List<Algorithm> beside) {
        Pen chosen = CHOSEN.get(algorithm);
        if (chosen != null) {
            return chosen;
        }
        int place = placeAmongNamed(algorithm);
        if (place >= 0) {
            return Pen.of(MORE.get(place % MORE.size()), WIDTH)
                    .dashed(dashes(8 + 4.5 * Math.floorDiv(place, 4), place % 4));
        }
        int own = placeAmongOwn(algorithm, beside);
        return Pen.of(OWN.get(own % OWN.size()), WIDTH).dashed(dashes(24 + Math.floorDiv(own, 4), own % 4));
    }

    /** A fan runs from a light shade to a dark one. Any other second curve of an algorithm has a colour and a marker of its own. */
    static Pen of(Setup setup, Variant variant) {
        Pen pen = of(
                variant.algorithm(),
                setup.variants().stream().map(Variant::algorithm).toList());
        List<String> fan = setup.fanOf(variant).stream().map(Variant::key).toList();
        if (fan.size() > 1 && fan.contains(variant.key())) {
            double along = 2.0 * fan.indexOf(variant.key()) / (fan.size() - 1) - 1;
            return pen.inked(
                    along < 0
                            ? pen.ink().toward(Ink.GROUND, -0.58 * along)
                            : pen.ink().toward(Ink.BLACK, 0.66 * along));
        }
        if (variant.number() == 1 && !variant.pinned()) {
            return pen;
        }
        int place = variant.number() - 2;
        int start =
                Algorithms.all().indexOf(variant.algorithm()) - Algorithms.all().indexOf(Method.IPC2_2);
        return pen.inked(MORE.get(Math.floorMod(start + place, MORE.size())))
                .wide(1.3)
                .marked(Markers.nth(place));
    }

    private static int placeAmongNamed(Algorithm algorithm) {
        return Algorithms.all().stream()
                .filter(named -> !CHOSEN.containsKey(named))
                .map(Algorithm::id)
                .toList()
                .indexOf(algorithm.id());
    }

    /** The id picks the pen, so that it stays while the text is edited. A colour that an earlier one has is passed over. */
    private static int placeAmongOwn(Algorithm algorithm, List<Algorithm> beside) {
        List<Integer> taken = new ArrayList<>();
        for (String id : beside.stream()
                .filter(other -> !CHOSEN.containsKey(other) && placeAmongNamed(other) < 0)
                .map(Algorithm::id)
                .distinct()
                .takeWhile(id -> !id.equals(algorithm.id()))
                .toList()) {
            taken.add(freePlace(id, taken));
        }
        return freePlace(algorithm.id(), taken);
    }

    private static int freePlace(String id, List<Integer> taken) {
        int period = taken.size() < OWN.size() ? OWN.size() : Integer.MAX_VALUE;
        return IntStream.iterate(Math.floorMod(id.hashCode(), OWN_PENS), place -> place + 1)
                .filter(place -> taken.stream().noneMatch(other -> other % period == place % period))
                .findFirst()
                .orElseThrow();
    }

    /** A dash and then some dots. */
    private static double[] dashes(double length, int dots) {
        return IntStream.range(0, 2 + 2 * dots)
                .mapToDouble(i -> i == 0 ? length : i % 2 == 0 ? 1.7 : 2.2)
                .toArray();
    }

    private static Pen pen(Ink ink, double... dashes) {
        return Pen.of(ink, WIDTH).dashed(dashes);
    }
}
