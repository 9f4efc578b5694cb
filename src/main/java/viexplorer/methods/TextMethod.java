package viexplorer.methods;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import viexplorer.language.Dialect;
import viexplorer.language.Mistake;
import viexplorer.language.Place;
import viexplorer.language.Script;
import viexplorer.language.Statement;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Checkpoint;
import viexplorer.solver.Parameter;
import viexplorer.solver.Settings;
import viexplorer.solver.VariationalInequality;

/** A method typed as a paper prints it. Two are equal when their ids and their texts are. */
public final class TextMethod implements Algorithm {
    public static final String EXTENSION = ".method";

    private static final int LONGEST_LABEL = 60;

    private final String id;
    private final Script script;
    private final Sliders sliders;

    private TextMethod(String id, String text) {
        this.id = id;
        script = Script.parse(text, Dialect.METHOD);
        if (script.definition("x").isEmpty()) {
            List<Statement> lines = script.statements();
            throw new Mistake(
                    lines.isEmpty() ? Place.START : lines.get(lines.size() - 1).place(),
                    "The text never sets x, whose last value is the next iterate.");
        }
        sliders = new Sliders(script);
    }

    /**
     * Reads a method. Its shapes depend on the problem, and {@link #check} checks them.
     *
     * @param id its name in results and setups; for a user's method, the name of its file
     * @throws Mistake at the first thing that is wrong
     */
    public static TextMethod of(String id, String text) {
        return naming(id, () -> new TextMethod(id, text));
    }

    /** Reads a .method file, whose name becomes the id. */
    public static TextMethod read(Path file) {
        return of(String.valueOf(file.getFileName()), Script.textOf(file));
    }

    public Script script() {
        return script;
    }

    @Override
    public String id() {
        return id;
    }

    /** The title, or else the id. */
    @Override
    public String label() {
        String title = script.title().isEmpty() ? id : script.title();
        return title.codePointCount(0, title.length()) > LONGEST_LABEL
                ? title.substring(0, title.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…"
                : title;
    }

    @Override
    public String description() {
        return script.description();
    }

    @Override
    public List<Parameter> parameters() {
        return sliders.all();
    }

    @Override
    public List<Parameter> parametersOn(VariationalInequality problem, double[] start) {
        return naming(id, () -> sliders.on(Settings.of(this), start.length, () -> Steepness.of(problem, start)));
    }

    @Override
    public double standard(Parameter parameter) {
        return sliders.standard(parameter);
    }

    @Override
    public boolean usesStepRule() {
        return script.uses("search");
    }

    @Override
    public boolean usesCap() {
        return script.uses("cap");
    }

    /** No shape depends on L, so 1 stands in for it. */
    @Override
    public void check(Settings settings, int dimension) {
        naming(id, () -> Lines.of(script, sliders, settings, () -> 1, dimension, Lines.NO_HOST));
        naming(id, () -> sliders.on(settings, dimension, () -> 1));
    }

    @Override
    public Optional<String> noteOn(VariationalInequality problem, Settings settings, double[] start) {
        AtomicBoolean readsL = new AtomicBoolean();
        DoubleSupplier watched = () -> {
            readsL.set(true);
            return Steepness.of(problem, start);
        };
        naming(id, () -> Lines.of(script, sliders, settings, watched, start.length, Lines.NO_HOST));
        return readsL.get() ? Steepness.noteOn(problem, start) : Optional.empty();
    }

    @Override
    public TextIteration iterate(VariationalInequality problem, Settings settings, Checkpoint from) {
        return naming(id, () -> new TextIteration(script, sliders, problem, settings, from));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TextMethod that && id.equals(that.id) && script.equals(that.script);
    }

    @Override
    public int hashCode() {
        return 31 * id.hashCode() + script.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }

    private static <T> T naming(String id, Supplier<T> work) {
        try {
            return work.get();
        } catch (Mistake mistake) {
            throw mistake.in(id);
        }
    }
}
