package viexplorer.kinds.text;

import static viexplorer.base.BadInputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import viexplorer.kinds.text.Panel.Form;
import viexplorer.kinds.text.Panel.Mark;
import viexplorer.kinds.text.Panel.Side;
import viexplorer.language.Expression;
import viexplorer.language.Mistake;
import viexplorer.language.Program;
import viexplorer.language.Routine;
import viexplorer.language.Script;
import viexplorer.language.Shape;
import viexplorer.language.Statement;
import viexplorer.language.Statement.Argument;
import viexplorer.language.Statement.Clause;
import viexplorer.solver.Choice;
import viexplorer.solver.Vectors;

/** Reads a {@code show} line, such as {@code show curve("t" = t, "height" = string), floor("hill" = psi)}. */
final class ShowLine {
    static final int MOST = 4;

    private static final int CORNERS = 3;
    private static final int MOST_BARS = 200;
    private static final String NAMES = "names";

    private final Script script;
    private final Program program;
    private final int n;

    /** What is drawn of a point, and how many values that is. */
    private record Drawn(String title, UnaryOperator<double[]> values, int count) {}

    ShowLine(Script script, Program program, int n) {
        this.script = script;
        this.program = program;
        this.n = n;
    }

    Panel read(Statement line) {
        line.clauses().stream()
                .filter(clause -> clause.on().isPresent())
                .findFirst()
                .ifPresent(clause -> {
                    throw new Mistake(
                            clause.place(), "To show some of the entries, name a function such as u(x) = x[1:3].");
                });
        Clause main = line.clauses().get(0);
        Form form = Mistake.at(main.place(), () -> Choice.parse(Form.class, "picture", main.word()));
        boolean overAnAxis = form == Form.CURVE || form == Form.STEPS;
        List<Argument> arguments = main.arguments();
        int before = overAnAxis ? 1 : 0;
        if (arguments.size() < before || arguments.size() > before + 1) {
            throw new Mistake(
                    main.place(),
                    "This picture is written " + form.id() + (overAnAxis ? "(\"axis\" = t, " : "(")
                            + "\"title\"), or with \"title\" = a function of x.");
        }
        Drawn drawn = arguments.size() > before ? drawn(arguments.get(before)) : new Drawn("x", x -> x, n);
        if (form == Form.TRIANGLE && drawn.count != CORNERS) {
            throw new Mistake(main.place(), "A triangle shows 3 values, not " + drawn.count + ".");
        }
        List<String> names = List.of();
        List<Mark> marks = new ArrayList<>();
        for (Clause clause : line.clauses().subList(1, line.clauses().size())) {
            if (clause.word().equals(NAMES) && (form == Form.BARS || form == Form.TRIANGLE)) {
                names = names(clause, drawn.count);
            } else {
                marks.add(mark(clause, form, drawn.count));
            }
        }
        return new Panel(
                form == Form.BARS && drawn.count > MOST_BARS ? Form.ENTRIES : form,
                drawn.title,
                drawn.values,
                overAnAxis ? title(arguments.get(0)) : form == Form.ENTRIES ? "entry i" : "",
                overAnAxis ? axis(arguments.get(0).value(), drawn.count) : Panel.counted(drawn.count),
                names,
                List.copyOf(marks));
    }

    private Drawn drawn(Argument argument) {
        Expression value = argument.value();
        if (value.quoted().isPresent()) {
            return new Drawn(value.quoted().get(), x -> x, n);
        }
        Routine routine = program.routine(
                value.function()
                        .flatMap(script::definition)
                        .orElseThrow(() -> new Mistake(
                                value.place(), "This must be a title in quotes, or the name of a function of x.")),
                Shape.vector(n));
        if (routine.shape().isMatrix()) {
            throw new Mistake(value.place(), "A picture shows a vector, and this gives " + routine.shape() + ".");
        }
        return new Drawn(title(argument), routine::apply, routine.shape().rows());
    }

    private String title(Argument argument) {
        return argument.label().isEmpty() ? script.text(argument.value().place()) : argument.label();
    }

    private double[] axis(Expression expression, int count) {
        double[] axis = Sets.spread(expression, program, count);
        if (!Vectors.isFinite(axis) || IntStream.range(1, count).anyMatch(i -> axis[i] <= axis[i - 1])) {
            throw new Mistake(expression.place(), "An axis must be " + Shape.vector(count) + " whose entries rise.");
        }
        return axis;
    }

    /** One name stands for all, each with its number after it. */
    private static List<String> names(Clause clause, int count) {
        List<String> names = clause.arguments().stream()
                .map(Argument::value)
                .map(name -> name.quoted().orElseThrow(() -> new Mistake(name.place(), "A name goes in quotes.")))
                .toList();
        if (names.size() == count) {
            return names;
        }
        if (names.size() != 1) {
            throw new Mistake(clause.place(), "There are " + names.size() + " names for " + count + " values.");
        }
        return IntStream.rangeClosed(1, Math.min(count, MOST_BARS))
                .mapToObj(i -> names.get(0) + " " + i)
                .toList();
    }

    private Mark mark(Clause clause, Form form, int count) {
        if (form == Form.TRIANGLE) {
            throw new Mistake(clause.place(), "Only names can follow a triangle, not " + quote(clause.word()) + ".");
        }
        Side side = Mistake.at(clause.place(), () -> Choice.parse(Side.class, "curve beside a picture", clause.word()));
        if (clause.arguments().size() != 1) {
            throw new Mistake(clause.place(), "This is written " + side.id() + "(\"name\" = values).");
        }
        Argument argument = clause.arguments().get(0);
        return new Mark(side, argument.label(), Sets.spread(argument.value(), program, count));
    }
}
