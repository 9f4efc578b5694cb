package viexplorer.figures.internal.export;

import java.util.List;
import viexplorer.figures.Style;

/** A figure that is a table, which TeX gets as booktabs. */
public interface Tabular {
    /** The header and then the rows, as they are to be read. The first column holds names. */
    List<List<String>> cells(Style style);
}
