package viexplorer.ui.shell;

import java.util.ArrayList;
import java.util.List;
import viexplorer.experiment.DataPreview;

/** What data files can be used as. */
enum ImportUse {
    ARRAYS("a matrix A and measurements b"),
    SIGNAL("a signal to measure and recover"),
    TABLE("a table to fit as a regression"),
    AFFINE("F(x) = Mx + q over a set"),
    GAME("the payoffs of a game");

    private final String words;

    ImportUse(String words) {
        this.words = words;
    }

    String words() {
        return words;
    }

    /** The likeliest first. Arrays that are named M and q are taken at their word. */
    static List<ImportUse> offeredFor(DataPreview preview) {
        List<ImportUse> uses = new ArrayList<>(
                preview.sources().stream().map(source -> valueOf(source.name())).toList());
        if (preview.arrays().stream().anyMatch(ImportUse::isSquare)) {
            boolean named = preview.arrays().stream()
                    .map(DataPreview.Entry::name)
                    .toList()
                    .containsAll(List.of("M", "q"));
            uses.add(named ? 0 : uses.size(), AFFINE);
        }
        if (preview.arrays().stream().anyMatch(entry -> !entry.isVector())) {
            uses.add(GAME);
        }
        return uses;
    }

    static boolean isSquare(DataPreview.Entry entry) {
        return !entry.isVector() && entry.rows() == entry.columns();
    }
}
