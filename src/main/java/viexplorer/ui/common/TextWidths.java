package viexplorer.ui.common;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** How wide a text is in the window's font, so that room can be made for it before it is laid out. */
final class TextWidths {
    private static final double SIZE = 100;
    private static final int MOST_REMEMBERED = 2000;
    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final Map<String, Double> PLAIN = new HashMap<>();

    private TextWidths() {}

    /** Every digit counts as the widest, so that a changing number keeps its width. */
    static double ems(String text) {
        if (PLAIN.size() > MOST_REMEMBERED) {
            PLAIN.clear();
        }
        return PLAIN.computeIfAbsent(DIGIT.matcher(text).replaceAll("4"), widest -> measure(widest, FontWeight.NORMAL));
    }

    static double boldEms(String text) {
        return measure(text, FontWeight.BOLD);
    }

    private static double measure(String text, FontWeight weight) {
        Text sample = new Text(text);
        sample.setFont(Font.font("Inter", weight, SIZE));
        return sample.getLayoutBounds().getWidth() / SIZE;
    }
}
