package viexplorer.ui.common;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.scene.Parent;
import javafx.scene.text.Font;
import viexplorer.base.Numbers;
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
        root.getStylesheets()
                .add(requireNonNull(Theme.class.getResource("app.css")).toExternalForm());
        root.styleProperty()
                .bind(app.scale()
                        .map(scale -> "-fx-font-family: Inter; -fx-font-size: "
                                + Numbers.brief(EM * scale.doubleValue(), 4) + "px;"));
    }

    private static void load(InputStream face) {
        try (face) {
            Font.loadFont(face, EM);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
