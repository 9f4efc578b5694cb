package viexplorer.kinds.image.internal.source;

import java.awt.geom.Area;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The built-in pictures. Each call names a grey first, and then a place. */
final class Drawings {
    /** Shepp and Logan's ellipses with Toft's contrast: the grey added, the centre, the half-axes, and the turn in degrees. */
    private static final double[][] PHANTOM = {
        {1, 0, 0, 0.69, 0.92, 0},
        {-0.8, 0, -0.0184, 0.6624, 0.874, 0},
        {-0.2, 0.22, 0, 0.11, 0.31, -18},
        {-0.2, -0.22, 0, 0.16, 0.41, 18},
        {0.1, 0, 0.35, 0.21, 0.25, 0},
        {0.1, 0, 0.1, 0.046, 0.046, 0},
        {0.1, 0, -0.1, 0.046, 0.046, 0},
        {0.1, -0.08, -0.605, 0.046, 0.023, 0},
        {0.1, 0, -0.606, 0.023, 0.023, 0},
        {0.1, 0.06, -0.605, 0.023, 0.046, 0}
    };

    /** Each letter is one stroke through points of a grid that is 4 wide and 6 high. */
    private static final Map<Character, double[]> LETTERS = Map.of(
            'V', new double[] {0, 0, 2, 6, 4, 0},
            'I', new double[] {1, 0, 3, 0, 2, 0, 2, 6, 1, 6, 3, 6},
            'E', new double[] {4, 0, 0, 0, 0, 3, 3, 3, 0, 3, 0, 6, 4, 6},
            'X', new double[] {0, 0, 4, 6, 2, 3, 0, 6, 4, 0},
            'P', new double[] {0, 6, 0, 0, 3, 0, 4, 1, 4, 2.4, 3, 3.4, 0, 3.4},
            'L', new double[] {0, 0, 0, 6, 4, 6},
            'O', new double[] {1, 0, 3, 0, 4, 1, 4, 5, 3, 6, 1, 6, 0, 5, 0, 1, 1, 0},
            'R', new double[] {0, 6, 0, 0, 3, 0, 4, 1, 4, 2.4, 3, 3.4, 0, 3.4, 2.2, 3.4, 4, 6});

    private Drawings() {}

    static void phantom(Sketch sketch) {
        // Where ellipses overlap their greys add up, so each one splits the regions that are there.
        List<Map.Entry<Area, Double>> regions =
                new ArrayList<>(List.of(Map.entry(new Area(Sketch.oval(50, 50, 80, 80, 0)), 0.0)));
        for (double[] part : PHANTOM) {
            Area ellipse =
                    new Area(Sketch.oval(50 + 50 * part[1], 50 - 50 * part[2], 50 * part[3], 50 * part[4], -part[5]));
            for (Map.Entry<Area, Double> region : List.copyOf(regions)) {
                Area inside = new Area(region.getKey());
                inside.intersect(ellipse);
                region.getKey().subtract(ellipse);
                if (!inside.isEmpty()) {
                    regions.add(Map.entry(inside, region.getValue() + part[0]));
                    sketch.fill(region.getValue() + part[0], inside);
                }
            }
        }
    }

    static void shapes(Sketch sketch) {
        sketch.box(0.88, 0, 0, 100, 100);
        sketch.box(0.15, 7, 7, 22, 22);
        sketch.box(0.7, 13, 13, 10, 10);
        sketch.disc(0.4, 47, 18, 12);
        sketch.disc(1, 47, 18, 5);
        sketch.polygon(0.25, 64, 29, 79, 6, 94, 29);
        double top = 37;
        for (double unit : new double[] {1.35, 1, 0.7, 0.5}) {
            write(sketch, 0.05, "VI EXPLORER", 7, top, unit);
            top += 6 * unit + 4;
        }
        sketch.box(0.2, 0, 78, 100, 22);
        double x = 7;
        for (double width = 4; width > 0.4; width *= 0.84) {
            sketch.box(0.95, x, 82, width, 14);
            x += 2 * width;
        }
        for (int step = 0; step < 6; step++) {
            sketch.box(0.35 + 0.13 * step, 58 + 6 * step, 82, 6, 14);
        }
        for (int dot = 0; dot < 5; dot++) {
            sketch.disc(0.1, 62 + 7.5 * dot, 66, 3 - 0.55 * dot);
        }
    }

    static void scene(Sketch sketch) {
        sky(sketch);
        sea(sketch);
        sketch.polygon(0.2, 42, 100, 48, 88, 55, 84, 58, 76, 66, 73, 100, 70, 100, 100);
        sketch.polygon(0.34, 52, 100, 60, 88, 70, 85, 78, 78, 100, 77, 100, 100);
        sketch.polygon(0.1, 66, 100, 76, 91, 88, 93, 100, 86, 100, 100);
        lighthouse(sketch);
        for (double x = 60; x < 100; x += 3.5) {
            sketch.box(0.92, x, 78, 1.1, 7);
        }
        sketch.box(0.92, 59, 80, 41, 0.8);
    }

    private static void sky(Sketch sketch) {
        sketch.band(0, 0.45, 63, 0.86);
        sketch.disc(1, 20, 20, 8);
        for (double[] cloud : new double[][] {{30, 26, 11, 2.6}, {36, 23, 6, 3}, {90, 14, 9, 2}, {10, 42, 9, 1.5}}) {
            sketch.ellipse(0.9, cloud[0], cloud[1], cloud[2], cloud[3], 0);
        }
        for (double[] bird : new double[][] {{46, 12, 3.5}, {54, 18, 2.6}, {48, 33, 2}}) {
            double x = bird[0];
            double y = bird[1];
            double wing = bird[2];
            sketch.line(
                    0.05,
                    0.7,
                    x - wing,
                    y,
                    x - wing / 2,
                    y - wing / 3,
                    x,
                    y + wing / 4,
                    x + wing / 2,
                    y - wing / 3,
                    x + wing,
                    y);
        }
        sketch.polygon(0.58, 0, 62, 0, 54, 9, 49, 16, 54, 24, 51, 42, 59, 54, 57, 66, 62);
    }

    private static void sea(Sketch sketch) {
        sketch.band(62, 0.5, 100, 0.28);
        Random random = new Random(1);
        for (int wave = 0; wave < 36; wave++) {
            double depth = random.nextDouble();
            double x = 58 * random.nextDouble();
            sketch.line(0.72, 0.3 + 0.4 * depth, x, 64 + 34 * depth, x + 2 + 5 * depth, 64 + 34 * depth);
        }
        sketch.line(0.05, 0.7, 25, 47, 25, 76);
        sketch.polygon(1, 24, 48, 24, 72, 11, 72);
        sketch.polygon(0.9, 26, 52, 26, 72, 36, 72);
        sketch.polygon(0.05, 25, 45.5, 25, 48.5, 30, 47);
        sketch.polygon(0.07, 9, 74, 40, 74, 35, 81, 13, 81);
        write(sketch, 1, "VI", 21, 75.7, 0.6);
    }

    private static void lighthouse(Sketch sketch) {
        sketch.box(0.85, 78, 63, 18, 11);
        sketch.polygon(0.12, 76, 63, 80, 56, 94, 56, 98, 63);
        sketch.box(0.1, 84, 66, 3, 4);
        sketch.box(0.1, 90, 66, 3, 8);
        for (int stripe = 0; stripe < 6; stripe++) {
            double top = 27 + 8 * stripe;
            double half = 4.5 + 0.6 * stripe;
            sketch.polygon(
                    stripe % 2 == 0 ? 0.98 : 0.16,
                    72 - half,
                    top,
                    72 + half,
                    top,
                    72.6 + half,
                    top + 8.2,
                    71.4 - half,
                    top + 8.2);
            sketch.box(stripe % 2 == 0 ? 0.1 : 0.9, 71.1, top + 2.5, 1.8, 3);
        }
        sketch.box(1, 68.5, 17, 7, 9);
        sketch.polygon(0.08, 66.5, 17.5, 72, 10, 77.5, 17.5);
        sketch.box(0.08, 65, 25.6, 14, 1.6);
        sketch.box(0.08, 65, 22.4, 14, 0.5);
        for (double x = 65; x < 79; x += 2.25) {
            sketch.box(0.08, x, 22.4, 0.5, 3.5);
        }
    }

    /** {@code unit} is a sixth of the letters' height. */
    private static void write(Sketch sketch, double grey, String text, double left, double top, double unit) {
        for (int place = 0; place < text.length(); place++) {
            double[] stroke = LETTERS.get(text.charAt(place));
            double x = left + 5.9 * unit * place;
            if (stroke != null) {
                double[] points = new double[stroke.length];
                Arrays.setAll(points, i -> (i % 2 == 0 ? x : top) + unit * stroke[i]);
                sketch.line(grey, 0.9 * unit, points);
            }
        }
    }
}
