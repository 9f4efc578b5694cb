package viexplorer.ui.shell;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import viexplorer.base.Numbers;
import viexplorer.experiment.internal.Length;
import viexplorer.experiment.internal.PageChoice;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Picker;

/** The export dialog's controls for the size of the page. */
final class PageFields {
    private static final String CUSTOM = "Custom";

    private final Map<String, PageChoice> presets = new LinkedHashMap<>();
    private final Picker<String> preset = new Picker<>("export-preset", "Size", name -> name, this::usePreset);
    private final TextField width = field("export-width", "Width", "In pixels, or as printed: 89mm, 3.5in.");
    private final TextField height = field("export-height", "Height", "In pixels, or as printed: 66mm, 2.5in.");
    private final TextField dpi = field(
            "export-dpi", "Pixels per inch", "By default 600 for a size in mm or inches, and 96 for one in pixels.");
    private final Runnable changed;
    private boolean showing;

    PageFields(Runnable changed) {
        this.changed = changed;
        presets.put("Slide, 16:9", PageChoice.parse("1920 1080 192"));
        presets.put("Journal column", PageChoice.parse("89mm 66mm"));
        presets.put("Journal page width", PageChoice.parse("183mm 102mm"));
        presets.put("Web page or GIF", PageChoice.parse("800 500"));
        dpi.setPromptText("as usual");
        show(usual());
    }

    void addTo(FormatFields form) {
        form.add("Size", preset);
        form.add(
                "Width × height", Controls.row(Controls.growing(width), Controls.label("×"), Controls.growing(height)));
        form.add("Pixels per inch", dpi);
    }

    /** Refuses what is no size. */
    PageChoice page() {
        return new PageChoice(
                Length.parse(width.getText()),
                Length.parse(height.getText()),
                dpi.getText().isBlank() ? OptionalDouble.empty() : OptionalDouble.of(Numbers.parse(dpi.getText())));
    }

    void show(PageChoice page) {
        showing = true;
        width.setText(page.width().toString());
        height.setText(page.height().toString());
        dpi.setText(page.dpi().isPresent() ? Numbers.exact(page.dpi().getAsDouble()) : "");
        showing = false;
        name(page);
    }

    /** Shows which preset a size is. */
    void name(PageChoice page) {
        String name = presets.keySet().stream()
                .filter(key -> page.equals(presets.get(key)))
                .findFirst()
                .orElse(CUSTOM);
        preset.present(
                Stream.concat(presets.keySet().stream(), Stream.of(name))
                        .distinct()
                        .toList(),
                name);
    }

    private PageChoice usual() {
        return presets.values().iterator().next();
    }

    private void usePreset(String name) {
        PageChoice page = presets.get(name);
        if (page != null) {
            show(page);
            changed.run();
        }
    }

    private TextField field(String id, String name, String help) {
        TextField field = Controls.explained(Controls.named(id, new TextField()), name, help);
        field.setPrefWidth(0);
        field.textProperty().addListener((any, before, after) -> {
            if (!showing) {
                changed.run();
            }
        });
        return field;
    }
}
