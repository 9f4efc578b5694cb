package viexplorer.kinds.internal;

import java.io.File;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import viexplorer.io.ArrayReference;

/** The last value made, and what it was made from. */
public final class Last<V> {
    private @Nullable Object key;
    private @Nullable V value;

    /** A key for what was read from a file, which changes when the file does. */
    public static List<Object> version(ArrayReference reference) {
        File file = reference.file().toFile();
        return List.of(reference, file.lastModified(), file.length());
    }

    public V of(Object wanted, Supplier<V> maker) {
        if (value == null || !wanted.equals(key)) {
            // Letting go first leaves room for the next.
            value = null;
            key = wanted;
            value = maker.get();
        }
        return value;
    }
}
