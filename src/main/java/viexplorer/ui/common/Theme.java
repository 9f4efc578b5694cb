package viexplorer.ui.common;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.Parent;
import javafx.scene.text.Font;
import viexplorer.figures.Style;

/** The window's styles, fonts and zoom, for its own scene and for each dialog. */
public final class Theme {
    /** The size of the interface's type at 100%, in pixels. */
    public static final double EM = 13;

    private Theme() {}

    /** Call once, before any scene is shown. */
    public static void install(AppModel app) {
        Stream.of("Inter-Regular.otf", "Inter-Bold.otf")
                .forEach(name -> load(requireNonNull(Theme.class.getResourceAsStream(name))));
        load(Style.openFont());
        app.dark()
                .subscribe(dark -> Application.setUserAgentStylesheet(
                        (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
    }

    public static void dress(Parent root, AppModel app) {
        String styles = requireNonNull(Theme.class.getResource("app.css")).toExternalForm();
        root.getStylesheets().setAll(styles, sizes(app.scale().get()));
        ChangeListener<Number> resize =
                (any, before, scale) -> root.getStylesheets().set(1, sizes(scale.doubleValue()));
        // Held by the root alone, so that a closed dialog can be collected.
        root.getProperties().put(Theme.class, resize);
        app.scale().addListener(new WeakChangeListener<>(resize));
    }

    /** An icon is sized by its font, so a size in ems would feed on itself. */
    private static String sizes(double scale) {
        String css = String.format(
                Locale.ROOT,
                ".root { -fx-font-size: %.2fpx; } .ikonli-font-icon { -fx-icon-size: %.0fpx; } .reset > .ikonli-font-icon { -fx-icon-size: %.0fpx; }",
                EM * scale,
                15 * scale,
                11 * scale);
        return "data:text/css;base64," + Base64.getEncoder().encodeToString(css.getBytes(StandardCharsets.UTF_8));
    }

    private static void load(InputStream face) {
        try (face) {
            Font.loadFont(face, EM);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
