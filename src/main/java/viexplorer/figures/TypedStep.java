package viexplorer.figures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import viexplorer.base.Numbers;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.internal.PlaneOptions;
import viexplorer.language.Script;
import viexplorer.language.Shape;
import viexplorer.language.Statement;
import viexplorer.language.Value;
import viexplorer.language.internal.Geometry;
import viexplorer.language.internal.Spelling;
import viexplorer.methods.TextIteration;
import viexplorer.methods.TextMethod;
import viexplorer.methods.Walkthrough;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.solver.Vectors;

/** One iteration of a typed method. Its first part is the start, and each line is one more. */
record TypedStep(Script script, Walkthrough walk, Optional<Point> solution, double reached) implements StepView {
    private static final List<Ink> INKS = List.of(Ink.VIOLET, Ink.GREEN, Ink.VERMILION, Ink.TEAL, Ink.PINK, Ink.BROWN);

    static Optional<StepView> of(Outcome outcome) {
        return outcome.focus()
                .filter(run -> outcome.isStepwise()
                        && run.iterations() > 0
                        && run.job().algorithm() instanceof TextMethod)
                .map(run -> {
                    Walkthrough walk =
                            run.replaying(outcome.k(), iteration -> ((TextIteration) iteration).explainNext());
                    return new TypedStep(
                            ((TextMethod) run.job().algorithm()).script(),
                            walk,
                            ((PlaneProblem) run.problem())
                                    .landscape()
                                    .solutions()
                                    .nearest(Point.of(run.latest()))
                                    .filter(any -> !outcome.setup().get(PlaneOptions.HIDE_ANSWER)),
                            Math.min(
                                    walk.lines().size(),
                                    outcome.setup().find(ViewOptions.PART).orElse(Double.POSITIVE_INFINITY)));
                });
    }

    @Override
    public int k() {
        return walk.k();
    }

    @Override
    public int partCount() {
        return 1 + walk.lines().size();
    }

    @Override
    public StepWords words(int part) {
        if (part == 0) {
            String carried = walk.states().stream()
                    .map(state -> nameOf(state, 0) + " = " + text(state.value()))
                    .collect(Collectors.joining(", "));
            return new StepWords(
                    "x^k",
                    "k = " + k() + ", xᵏ = " + point(walk.x()),
                    StepWords.START + (carried.isEmpty() ? "" : " It carries " + carried + "."));
        }
        Walkthrough.Line line = walk.lines().get(part - 1);
        return new StepWords(
                line.latex(),
                (isLast(line) ? "xᵏ⁺¹" : Spelling.symbol(line.statement().name())) + " = " + text(line.value()),
                sentence(line));
    }

    @Override
    public List<Point> points() {
        List<Point> points = new ArrayList<>(nearPoints());
        projected().filter(Point::isFinite).forEach(points::add);
        return Framing.withSolutionIfNear(points, solution);
    }

    @Override
    public List<Point> nearPoints() {
        List<Point> projected = projected().toList();
        Geometry geometry = geometry();
        List<Point> points = new ArrayList<>(List.of(Point.of(walk.x()), Point.of(walk.next())));
        for (Walkthrough.Line line : all().toList()) {
            vector(line)
                    .filter(point -> !geometry.isDirection(line.statement()) && !projected.contains(point))
                    .ifPresent(points::add);
            line.projections().forEach(projection -> points.add(Point.of(projection.to())));
        }
        points.removeIf(point -> !point.isFinite());
        double size = Region.around(points).size();
        all().filter(line -> geometry.isDirection(line.statement()))
                .flatMap(line -> vector(line).stream())
                .filter(direction -> direction.length() < 2 * size)
                .forEach(direction -> points.add(Point.of(walk.x()).plus(1, direction)));
        return Framing.withSolutionIfNear(points, solution);
    }

    private Stream<Point> projected() {
        return all().flatMap(line -> line.projections().stream()).map(projection -> Point.of(projection.from()));
    }

    /** A direction is an arrow from xᵏ. A point has an arrow from the point that it moves from, and then its projections. */
    void draw(PlaneSketch sketch) {
        Geometry geometry = geometry();
        Point start = Point.of(walk.x());
        Map<String, Point> known = new HashMap<>(Map.of("x", start));
        List<Runnable> dots =
                new ArrayList<>(List.of(() -> sketch.dot(start, Ink.TEXT, "x" + Numbers.superscript(k()))));
        for (Walkthrough.Line state : walk.states()) {
            String name = state.statement().name();
            vector(state)
                    .filter(any -> !geometry.isDirection(state.statement()))
                    .ifPresent(at -> {
                        known.put(name, at);
                        dots.add(() -> sketch.dot(at, Ink.MUTED, nameOf(state, 0)));
                    });
        }
        int drawn = 0;
        for (int part = 1; part <= currentPart(); part++) {
            Walkthrough.Line line = walk.lines().get(part - 1);
            String name = line.statement().name();
            double share = shown(part);
            Optional<Point> value = vector(line);
            Ink ink = isLast(line) ? Ink.BLUE : INKS.get(drawn % INKS.size());
            Pen pen = Pen.of(ink, part == currentPart() ? 2.8 : 1.8);
            drawn += value.isPresent() ? 1 : 0;
            sketch.trials(line.rejected(), Optional.empty(), share);
            drawProjections(sketch, line, 2 * share - 1);
            if (value.isPresent() && geometry.isDirection(line.statement())) {
                sketch.arrow(start, start.plus(1, value.get()), share, pen, nameOf(line, 1));
            } else if (value.isPresent()) {
                Point to = line.projections().isEmpty()
                        ? value.get()
                        : Point.of(line.projections()
                                .get(line.projections().size() - 1)
                                .from());
                geometry.originOf(line.statement())
                        .map(known::get)
                        .ifPresent(from -> sketch.arrow(
                                from, to, line.projections().isEmpty() ? share : Math.min(1, 2 * share), pen, ""));
                known.put(name, value.get());
                if (share == 1) {
                    dots.add(() -> sketch.dot(value.get(), ink, nameOf(line, 1)));
                }
            }
        }
        dots.forEach(Runnable::run);
    }

    private static void drawProjections(PlaneSketch sketch, Walkthrough.Line line, double share) {
        for (Walkthrough.Projection projection : share > 0 ? line.projections() : List.<Walkthrough.Projection>of()) {
            sketch.projection(Point.of(projection.from()), Point.of(projection.to()), share);
        }
    }

    private String sentence(Walkthrough.Line line) {
        Statement statement = line.statement();
        List<String> sentences = new ArrayList<>(List.of("Line " + statement.line()
                + (isLast(line) ? " gives the next iterate." : " sets " + Spelling.symbol(statement.name()) + ".")));
        if (!statement.comment().isBlank()) {
            sentences.add(statement.comment().strip().replaceFirst("(?<![.!?])$", "."));
        }
        if (!line.rejected().isEmpty()) {
            sentences.add("Its search rejected " + line.rejected().size() + " longer "
                    + (line.rejected().size() == 1 ? "step." : "steps."));
        } else if (!line.projections().isEmpty() && vector(line).isPresent()) {
            sentences.add(
                    line.projections().stream()
                                    .anyMatch(projection -> Vectors.distance(projection.from(), projection.to()) > 0)
                            ? "P takes a point outside C to the nearest one in it."
                            : "What it projects is in C already, so P leaves it be.");
        }
        if (vector(line).isPresent() && geometry().isDirection(statement)) {
            sentences.add("It is a direction, drawn as an arrow from xᵏ.");
        }
        return String.join(" ", sentences);
    }

    /** What is carried from one iteration to the next has its number, as in the typeset lines: k, or {@code later} more. */
    private String nameOf(Walkthrough.Line line, long later) {
        String name = line.statement().name();
        boolean counted = isLast(line)
                || (vector(line).isPresent()
                        && walk.states().stream()
                                .anyMatch(state -> state.statement().name().equals(name)));
        return Spelling.symbol(name) + (counted ? Numbers.superscript(k() + later) : "");
    }

    /** Whether this is the last line that sets x. */
    private boolean isLast(Walkthrough.Line line) {
        return walk.lines().stream()
                        .map(Walkthrough.Line::statement)
                        .filter(each -> each.name().equals("x"))
                        .mapToInt(Statement::line)
                        .max()
                        .orElse(-1)
                == line.statement().line();
    }

    private Geometry geometry() {
        return new Geometry(
                script,
                all().filter(line -> vector(line).isPresent())
                        .map(line -> line.statement().name())
                        .collect(Collectors.toSet()));
    }

    private Stream<Walkthrough.Line> all() {
        return Stream.concat(walk.states().stream(), walk.lines().stream());
    }

    private static Optional<Point> vector(Walkthrough.Line line) {
        return line.value().shape().equals(Shape.vector(2))
                ? Optional.of(Point.of(line.value().entries())).filter(Point::isFinite)
                : Optional.empty();
    }

    private String text(Value value) {
        long entries = value.shape().entries();
        return entries == 1
                ? Numbers.brief(value.number())
                : entries <= 4 ? point(value.entries()) : value.shape().toString();
    }

    private String point(double[] point) {
        return StepWords.point(point, walk.x(), walk.next());
    }
}
