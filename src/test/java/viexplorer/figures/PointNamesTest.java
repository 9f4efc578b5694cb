package viexplorer.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import org.junit.jupiter.api.Test;
import viexplorer.figures.internal.draw.Labels;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.Point;

class PointNamesTest {
    @Test
    void namesAreJoinedForOnePointAndNotForOnePixel() {
        assertThat(labelsOnOnePixel(new Point(1, 2), new Point(1, 2))).isEqualTo(1);
        assertThat(labelsOnOnePixel(Point.ORIGIN, new Point(1, 2))).isEqualTo(2);
        assertThat(labelsOnOnePixel(Point.ORIGIN, new Point(1e-30, 0))).isEqualTo(2);
    }

    private static int labelsOnOnePixel(Point solution, Point start) {
        Labels labels = new Labels();
        Point pixel = new Point(200, 200);
        labels.name(solution, "x*", pixel, Ink.TEXT);
        labels.name(start, "x⁰", pixel, Ink.TEXT);
        return labels.draw(Painter.ruler(Style.PAPER), new Rectangle2D.Double(0, 0, 400, 400))
                .size();
    }
}
