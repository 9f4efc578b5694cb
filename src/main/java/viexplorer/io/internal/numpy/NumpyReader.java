package viexplorer.io.internal.numpy;

import java.io.IOException;
import java.util.zip.ZipEntry;
import org.ejml.data.DMatrixRMaj;
import viexplorer.io.internal.Archive;
import viexplorer.io.internal.BinaryInput;
import viexplorer.io.internal.ReadResult;
import viexplorer.io.internal.UnusableArrayException;

/** Reads .npy files and .npz archives. */
public final class NumpyReader {
    private static final String SUFFIX = ".npy";

    private NumpyReader() {}

    public static void readNpy(ReadResult result) throws IOException {
        BinaryInput.readFile(
                result.file().content(),
                in -> result.add(result.stem(), () -> {
                    DMatrixRMaj matrix = new NpyArray(in).matrix(result.budget());
                    if (in.remaining() > 0) {
                        throw new UnusableArrayException("is followed by more data than its header describes; "
                                + "save several arrays with numpy.savez");
                    }
                    return matrix;
                }));
    }

    public static void readNpz(ReadResult result) throws IOException {
        try (Archive archive = new Archive(result.file().content())) {
            String layout = ScipySparse.layout(archive);
            if (!layout.isEmpty()) {
                result.add(result.stem(), () -> new ScipySparse(archive, result.budget()).read(layout));
                return;
            }
            for (ZipEntry entry : archive.entries()) {
                String part = entry.getName();
                boolean isArray = part.endsWith(SUFFIX);
                result.add(isArray ? part.substring(0, part.length() - SUFFIX.length()) : part, () -> {
                    if (!isArray) {
                        throw new UnusableArrayException("is not a NumPy array; unpack the archive to read it");
                    }
                    return archive.read(part, in -> new NpyArray(in).matrix(result.budget()));
                });
            }
        }
    }
}
