package viexplorer.ui.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import viexplorer.base.BadInputException;
import viexplorer.experiment.DataPreview;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.io.DataTable;
import viexplorer.io.Role;
import viexplorer.kinds.text.ProblemFiles;
import viexplorer.kinds.text.TextKind;
import viexplorer.language.Mistake;
import viexplorer.problems.Basis;
import viexplorer.problems.Measurements;
import viexplorer.problems.Regression;
import viexplorer.problems.internal.DesignMatrix;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Picker;

/** The choices that turn a preview into a setup of one kind, starting from the guesses. */
final class ImportForm {
    /** Measured signals are only nearly sparse, and a ball a little smaller than the truth's recovers them best. */
    private static final double SIGNAL_RADIUS_SHARE = 0.8;

    private static final int MOST_MEASUREMENTS = 2000;
    /** For problems whose objective levels off far above 0, where the methods cannot be told apart. */
    private static final Setup CHARTED_BY_GAP = Setup.DEFAULT.with(ViewOptions.CHARTED, Quantity.GAP.id());

    private static final List<String> SETS =
            List.of("orthant", "space", "box(0, 1)", "ball(0, 1)", "l1ball(1)", "simplex(1)", "halfspace(1, 1)");

    private final DataPreview preview;
    private final GridPane grid = Controls.styled(new GridPane(), "form");
    private Optional<ColumnChooser> columns = Optional.empty();
    private Supplier<Supplier<List<String>>> notes;
    private Runnable changed = () -> {};
    private final Supplier<Setup> setup;

    ImportForm(DataPreview preview, ImportUse use) {
        this.preview = preview;
        notes = () -> preview::notes;
        setup = switch (use) {
            case ARRAYS -> arrays();
            case SIGNAL -> signal();
            case TABLE -> table(preview.table().orElseThrow());
            case AFFINE -> affine();
            case GAME -> game();
        };
    }

    Node view() {
        return grid;
    }

    /** Present where the data are used as a table. */
    Optional<Node> columns() {
        return columns.map(ColumnChooser::view);
    }

    /** What the present choices leave out or recode, as work for another thread. It refuses what cannot be fitted. */
    Supplier<List<String>> notes() {
        return notes.get();
    }

    void onChange(Runnable listener) {
        changed = listener;
    }

    /** Refuses choices that do not fit together. */
    Setup setup() {
        return setup.get();
    }

    private Supplier<Setup> arrays() {
        Picker<Optional<DataPreview.Entry>> a = array("import-matrix", "Matrix A", Role.MATRIX, entry -> true);
        Picker<Optional<DataPreview.Entry>> b =
                array("import-rhs", "Measurements b", Role.RHS, DataPreview.Entry::isVector);
        Picker<Optional<DataPreview.Entry>> truth =
                array("import-truth", "True x, if known", Role.TRUTH, DataPreview.Entry::isVector);
        Picker<Regression.Scale> scale = scaling(Regression.Scale.NONE);
        return () -> {
            DataPreview.Entry matrix = needed(a, "A");
            DataPreview.Entry rhs = needed(b, "b");
            Measurements.checkShapes(
                    matrix.rows(),
                    matrix.columns(),
                    rhs.length(),
                    truth.getValue().map(DataPreview.Entry::length).orElse(matrix.columns()));
            Setup arrays = truth.getValue()
                    .map(entry -> Setup.DEFAULT.with(ProblemOptions.TRUTH, entry.reference()))
                    .orElse(CHARTED_BY_GAP)
                    .with(ProblemOptions.MATRIX, matrix.reference())
                    .with(ProblemOptions.RHS, rhs.reference());
            return scale.getValue() == Regression.Scale.NONE
                    ? arrays
                    : arrays.with(ProblemOptions.SCALE, scale.getValue());
        };
    }

    private Supplier<Setup> signal() {
        Picker<Optional<DataPreview.Entry>> signal =
                array("import-signal", "Signal", Role.SIGNAL, DataPreview.Entry::isVector);
        Picker<Basis> basis =
                add("import-basis", "Sparse in the basis", Basis::label, ProblemOptions.BASIS.choices(), Basis.DCT);
        return () -> {
            DataPreview.Entry entry = needed(signal, "the signal");
            return CHARTED_BY_GAP
                    .with(ProblemOptions.SIGNAL, entry.reference())
                    .with(ProblemOptions.BASIS, basis.getValue())
                    .with(ProblemOptions.M, Math.min(MOST_MEASUREMENTS, Math.ceil(entry.length() / 2.0)))
                    .with(ProblemOptions.RADIUS_SHARE, SIGNAL_RADIUS_SHARE);
        };
    }

    private Supplier<Setup> table(DataPreview.Columns table) {
        Picker<String> response =
                add("import-response", "Response", name -> name, table.responses(), table.likelyResponse());
        Picker<Regression.Scale> scale = scaling(Regression.Scale.SD);
        DataTable data = table.contents().orElseThrow();
        ColumnChooser chooser = new ColumnChooser(data, response.valueProperty());
        chooser.ticks().addListener(any -> changed.run());
        notes = () -> {
            String y = response.getValue();
            List<String> ignored = chooser.ignored();
            boolean centred = scale.getValue() != Regression.Scale.NONE;
            return () -> new DesignMatrix(data, y, ignored).notes(centred);
        };
        columns = Optional.of(chooser);
        return () -> CHARTED_BY_GAP
                .with(ProblemOptions.TABLE, table.reference())
                .with(ProblemOptions.RESPONSE, response.getValue())
                .with(ProblemOptions.SCALE, scale.getValue())
                .with(ProblemOptions.IGNORE, chooser.ignored());
    }

    private Supplier<Setup> affine() {
        Picker<DataPreview.Entry> m = matrix("import-m", "Square matrix M", ImportUse::isSquare);
        Picker<Optional<DataPreview.Entry>> q = array("import-q", "Vector q", Role.RHS, DataPreview.Entry::isVector);
        if (q.getValue().isEmpty()) {
            q.getItems().stream()
                    .filter(item -> item.filter(
                                    entry -> entry.length() == m.getValue().rows())
                            .isPresent())
                    .findFirst()
                    .ifPresent(q::setValue);
        }
        Picker<String> set = add("import-set", "Set C", text -> text, SETS, SETS.get(0));
        TextField line = Controls.named("import-set-line", new TextField(SETS.get(0)));
        set.valueProperty().subscribe(line::setText);
        grid.addRow(grid.getRowCount(), Controls.label("with its numbers"), line);
        return () -> {
            DataPreview.Entry vector = needed(q, "q");
            if (vector.length() != m.getValue().rows()) {
                throw new BadInputException(
                        "M is " + m.getValue().shape() + ", but q has " + vector.length() + " entries.");
            }
            try {
                return Setup.DEFAULT.with(
                        TextKind.TEXT,
                        ProblemFiles.affine(m.getValue().reference(), vector.reference(), line.getText()));
            } catch (Mistake inTheSet) {
                throw new BadInputException(inTheSet.reason(), inTheSet);
            }
        };
    }

    private Supplier<Setup> game() {
        Picker<DataPreview.Entry> payoffs = matrix("import-payoffs", "What the rows win", entry -> !entry.isVector());
        List<String> names = preview.table()
                .filter(table -> table.contents().filter(DataTable::hasHeader).isPresent())
                .map(DataPreview.Columns::numeric)
                .orElse(List.of());
        return () -> {
            DataPreview.Entry table = payoffs.getValue();
            return Setup.DEFAULT.with(
                    TextKind.TEXT, ProblemFiles.game(table.reference(), table.rows(), table.columns(), names));
        };
    }

    private Picker<DataPreview.Entry> matrix(String id, String label, Predicate<DataPreview.Entry> fits) {
        List<DataPreview.Entry> choices = preview.arrays().stream().filter(fits).toList();
        return add(id, label, entry -> entry.name() + "  (" + entry.shape() + ")", choices, choices.get(0));
    }

    private Picker<Regression.Scale> scaling(Regression.Scale first) {
        return add("import-scale", "Scaling", ImportForm::describe, ProblemOptions.SCALE.choices(), first);
    }

    private Picker<Optional<DataPreview.Entry>> array(
            String id, String label, Role role, Predicate<DataPreview.Entry> fits) {
        List<Optional<DataPreview.Entry>> choices = Stream.concat(
                        Stream.of(Optional.<DataPreview.Entry>empty()),
                        preview.arrays().stream().filter(fits).map(Optional::of))
                .toList();
        return add(
                id,
                label,
                choice -> choice.map(entry -> entry.name() + "  (" + entry.shape() + ")")
                        .orElse("none"),
                choices,
                Optional.ofNullable(preview.guesses().get(role)).filter(fits));
    }

    private <T> Picker<T> add(String id, String label, Function<T, String> text, List<T> choices, T first) {
        Picker<T> picker = new Picker<>(id, label, text, chosen -> changed.run());
        picker.present(choices, first);
        picker.setMaxWidth(Double.MAX_VALUE);
        GridPane.setHgrow(picker, Priority.ALWAYS);
        grid.addRow(grid.getRowCount(), Controls.label(label), picker);
        return picker;
    }

    private static String describe(Regression.Scale scale) {
        return switch (scale) {
            case SD -> "sd: centre each predictor, and divide it by its standard deviation";
            case NORM -> "norm: centre each predictor, and divide it by its length";
            case NONE -> "none: leave the data as they are";
        };
    }

    private static DataPreview.Entry needed(Picker<Optional<DataPreview.Entry>> picker, String what) {
        return picker.getValue()
                .orElseThrow(() ->
                        new BadInputException("Choose the array that is " + what + ", or add the file that holds it."));
    }
}
