package viexplorer.kinds.image.internal.source;

import java.util.Arrays;
import java.util.Optional;
import viexplorer.kinds.image.internal.GreyImage;
import viexplorer.solver.Choice;

/** Pictures that are drawn by code, and so are sharp at any size. */
public enum BuiltInImage implements Choice {
    SCENE("Lighthouse"),
    SHAPES("Shapes and lettering"),
    PHANTOM("Head phantom");

    private final String label;

    BuiltInImage(String label) {
        this.label = label;
    }

    public static Optional<BuiltInImage> named(String name) {
        return Arrays.stream(values())
                .filter(image -> image.id().equalsIgnoreCase(name))
                .findFirst();
    }

    @Override
    public String label() {
        return label;
    }

    public GreyImage draw(int size) {
        Sketch sketch = new Sketch(size);
        switch (this) {
            case SCENE -> Drawings.scene(sketch);
            case SHAPES -> Drawings.shapes(sketch);
            case PHANTOM -> Drawings.phantom(sketch);
        }
        return sketch.finish();
    }
}
