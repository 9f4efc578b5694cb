package viexplorer.ui.common;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import viexplorer.figures.LineChart;

/** A {@link ZoomableChart} of curves. */
@SuppressWarnings("RedundantOverride") // Programs written against release 1 find these members declared here.
public final class ChartPane extends ZoomableChart<LineChart> {
    public ChartPane(String id, String name, AppModel app) {
        super(id, name, app, LineChart::showing);
    }

    @Override
    public void show(Supplier<LineChart> chart) {
        super.show(chart);
    }

    @Override
    public ReadOnlyObjectProperty<Optional<LineChart>> drawn() {
        return super.drawn();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
    }
}
