package viexplorer.figures;

import java.nio.file.Path;
import viexplorer.solver.Choice;

/** What a figure can be written as. The file's extension chooses. */
public enum Format implements Choice {
    PNG,
    SVG,
    PDF,
    GIF,
    CSV,
    TEX;

    public static Format of(Path file) {
        String name = String.valueOf(file.getFileName());
        return Choice.parse(
                Format.class,
                "extension of " + name,
                name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "");
    }

    @Override
    public String label() {
        return this == TEX ? "TeX" : name();
    }
}
