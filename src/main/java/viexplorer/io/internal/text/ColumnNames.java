package viexplorer.io.internal.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gives every column of a table a name of its own. */
final class ColumnNames {
    private ColumnNames() {}

    /** Names that can be typed and told apart; a name that the file has once is never changed to make room. */
    static List<String> distinct(List<String> cells, int left) {
        List<String> plain = cells.stream()
                .map(cell -> Normalizer.normalize(cell, Normalizer.Form.NFC).replaceAll("[\\p{Cntrl}]+", " "))
                .toList();
        Set<String> reserved = new HashSet<>(plain);
        Set<String> used = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (String cell : plain) {
            String name = cell;
            if (cell.isEmpty() || !used.add(cell)) {
                String place = "column " + (left + names.size() + 1);
                name = cell.isEmpty() ? place : cell + " (" + place + ")";
                while (!reserved.add(name)) {
                    name += "'";
                }
            }
            names.add(name);
        }
        return List.copyOf(names);
    }
}
