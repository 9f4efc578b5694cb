package viexplorer.io;

import java.io.IOException;
import java.util.zip.ZipEntry;
import org.ejml.data.DMatrixRMaj;

/** Reads .npy files and .npz archives. */
final class NumpyReader {
    private static final String SUFFIX = ".npy";

    private NumpyReader() {}

    static void readNpy(Findings findings) throws IOException {
        BinaryInput.readFile(
                findings.file(),
                in -> findings.add(findings.stem(), () -> {
                    DMatrixRMaj matrix = new NpyArray(in).matrix(findings.budget());
                    if (in.remaining() > 0) {
                        throw new UnusableArrayException("is followed by more data than its header describes; "
                                + "save several arrays with numpy.savez");
                    }
                    return matrix;
                }));
    }

    static void readNpz(Findings findings) throws IOException {
        try (Archive archive = new Archive(findings.file())) {
            String layout = ScipySparse.layout(archive);
            if (!layout.isEmpty()) {
                findings.add(findings.stem(), () -> new ScipySparse(archive, findings.budget()).read(layout));
                return;
            }
            for (ZipEntry entry : archive.entries()) {
                String part = entry.getName();
                boolean isArray = part.endsWith(SUFFIX);
                findings.add(isArray ? part.substring(0, part.length() - SUFFIX.length()) : part, () -> {
                    if (!isArray) {
                        throw new UnusableArrayException("is not a NumPy array; unpack the archive to read it");
                    }
                    return archive.read(part, in -> new NpyArray(in).matrix(findings.budget()));
                });
            }
        }
    }
}
