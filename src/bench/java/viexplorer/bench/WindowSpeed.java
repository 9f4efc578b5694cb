package viexplorer.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Slider;
import viexplorer.experiment.Example;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.LineChart;
import viexplorer.figures.PlaneFigure;
import viexplorer.problems.Point;
import viexplorer.solver.Method;
import viexplorer.ui.common.ChartPane;
import viexplorer.ui.common.FigurePane;
import viexplorer.ui.common.ZoomableChart;

/** How fast the window follows the hand, at 1280×720 with all seven methods on. */
public final class WindowSpeed {
    private static final int MOVES = 20;

    private final DrivenWindow window = DrivenWindow.open(1280, 720);

    private final List<Long> newCurves = new CopyOnWriteArrayList<>();

    private WindowSpeed() {
        Platform.runLater(() -> window.find("#convergence", ChartPane.class)
                .drawn()
                .addListener((any, before, now) -> {
                    if (!Arrays.equals(curve(before.orElseThrow(), 6), curve(now.orElseThrow(), 6))) {
                        newCurves.add(System.nanoTime());
                    }
                }));
    }

    public static void main(String[] args) {
        WindowSpeed speed = new WindowSpeed();
        // The first drag on each screen lets the JIT compile.
        speed.sliderDrag(15);
        for (String slider : List.of("gamma", "sparsity")) {
            speed.sliderMoves(slider);
        }
        speed.newCurves.clear();
        report("stall of the JavaFX thread in a 10 s drag of gamma", speed.sliderDrag(10));
        report("time between new curves in that drag", gaps(speed.newCurves));
        speed.picturesInADrag("#signal", "seven signals", Map.of("layout", "grid"));
        speed.picturesInADrag("#convergence", "24 curves", Map.of("method", "ipc2-2[alpha=0:0.9:24]"));
        speed.window.act(() -> speed.window.app.open(Example.DISC.setup()));
        speed.planeDrag(15);
        report("time between pictures of the plane in a 10 s drag", speed.planeDrag(10));
        System.exit(0);
    }

    /** Each move starts from rest, and goes to a value that has not been solved before. */
    private void sliderMoves(String id) {
        List<Double> first = new ArrayList<>();
        List<Double> finished = new ArrayList<>();
        window.act(() -> window.app.open(Setup.DEFAULT));
        ChartPane chart = DrivenWindow.read(() -> window.find("#convergence", ChartPane.class));
        for (int move = 0; move < MOVES; move++) {
            double value = id.equals("gamma") ? 1.01 + 0.01 * move : 20 + move;
            int done = move;
            Platform.runLater(() -> {
                LineChart before = chart.drawn().get().orElseThrow();
                long began = System.nanoTime();
                once(
                        chart,
                        now -> IntStream.range(0, 7).anyMatch(i -> !Arrays.equals(curve(now, i), curve(before, i))),
                        () -> first.add(since(began)));
                once(
                        chart,
                        now -> !Arrays.equals(curve(now, 6), curve(before, 6)) && isFinished(curve(now, 6)),
                        () -> finished.add(since(began)));
                window.app.setInGesture(true);
                window.find("#" + id, Slider.class).setValue(value);
            });
            DrivenWindow.waitUntil(() -> finished.size() > done);
            window.act(() -> window.app.setInGesture(false));
        }
        report("move of " + id + " to the first new curve", first);
        report("move of " + id + " to iPC II-2's finished curve", finished);
    }

    private void picturesInADrag(String id, String what, Map<String, String> options) {
        List<Long> frames = new CopyOnWriteArrayList<>();
        InvalidationListener counter = any -> frames.add(System.nanoTime());
        ZoomableChart<?> chart = DrivenWindow.read(() -> window.find(id, ZoomableChart.class));
        window.act(() -> window.app.open(Setup.DEFAULT.withTexts(options)));
        window.act(() -> chart.drawn().addListener(counter));
        report("stall of the JavaFX thread in a 5 s drag, " + what, sliderDrag(5));
        window.act(() -> chart.drawn().removeListener(counter));
        report("time between pictures in that drag", gaps(frames));
    }

    /** How long a task that is handed to the JavaFX thread waits, sampled every millisecond. */
    private List<Double> sliderDrag(double seconds) {
        List<Double> waits = new ArrayList<>();
        during(seconds, time -> window.find("#gamma", Slider.class).setValue(1 + 0.5 * Math.sin(time)), () -> {
            long began = System.nanoTime();
            waits.add(DrivenWindow.read(() -> since(began)));
        });
        return waits;
    }

    /** Only a picture whose paths all begin at its own start counts as a frame. */
    private List<Double> planeDrag(double seconds) {
        List<Long> frames = new CopyOnWriteArrayList<>();
        FigurePane<?> plane = DrivenWindow.read(() -> window.find("#plane", FigurePane.class));
        InvalidationListener counter = any -> {
            Outcome shown = ((PlaneFigure) plane.drawn().get().orElseThrow().figure()).outcome();
            if (!shown.isBusy()) {
                frames.add(System.nanoTime());
            }
        };
        Platform.runLater(() -> plane.drawn().addListener(counter));
        during(
                seconds,
                time -> window.shell
                        .plane()
                        .model()
                        .edit(setup -> setup.with(ProblemOptions.START, Point.polar(1.4, time))
                                .withText(ViewOptions.REGION, "-2 2 -1.6 1.6")),
                () -> {});
        window.act(() -> plane.drawn().removeListener(counter));
        return gaps(frames);
    }

    private static List<Double> gaps(List<Long> times) {
        return IntStream.range(1, times.size())
                .mapToObj(i -> (times.get(i) - times.get(i - 1)) / 1e6)
                .toList();
    }

    /** Moves the hand once a frame, and meanwhile calls {@code probe} from this thread. */
    private void during(double seconds, DoubleConsumer hand, Runnable probe) {
        long began = System.nanoTime();
        AnimationTimer timer = new AnimationTimer() {
            @Override
            public void handle(long now) {
                hand.accept(since(began) / 1000);
            }
        };
        Platform.runLater(() -> {
            window.app.setInGesture(true);
            timer.start();
        });
        while (since(began) < 1000 * seconds) {
            probe.run();
            LockSupport.parkNanos(1_000_000);
        }
        window.act(() -> {
            timer.stop();
            window.app.setInGesture(false);
        });
    }

    private boolean isFinished(double[] curve) {
        Lane lane =
                window.shell.recovery().model().outcome().get().orElseThrow().lane(Method.IPC2_2);
        return lane.report().isPresent() && lane.run().orElseThrow().history().rows() == curve.length;
    }

    private static void once(ChartPane chart, Predicate<LineChart> condition, Runnable then) {
        chart.drawn().addListener(new InvalidationListener() {
            @Override
            public void invalidated(javafx.beans.Observable any) {
                if (condition.test(chart.drawn().get().orElseThrow())) {
                    chart.drawn().removeListener(this);
                    then.run();
                }
            }
        });
    }

    private static double[] curve(LineChart chart, int index) {
        return chart.curves().get(index).y();
    }

    private static double since(long began) {
        return (System.nanoTime() - began) / 1e6;
    }

    private static void report(String what, List<Double> milliseconds) {
        List<Double> sorted = milliseconds.stream().sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "%-56s median %5.1f ms, 95%% %5.1f ms, longest %5.1f ms (%d samples)%n",
                what,
                sorted.get(sorted.size() / 2),
                sorted.get((int) Math.ceil(0.95 * sorted.size()) - 1),
                sorted.get(sorted.size() - 1),
                sorted.size());
    }
}
