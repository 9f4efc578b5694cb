package viexplorer.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.Refusals.assertRefused;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import viexplorer.io.ArrayFile;
import viexplorer.io.NamedArray;

class InputFileTest {
    @TempDir
    Path folder;

    @Test
    void aGzippedFileIsReadUnderItsOwnName() throws IOException {
        Path file = gzip("A.mtx.gz", "%%MatrixMarket matrix array real general\n2 1\n3\n4\n");
        assertThat(ArrayFile.read(file).array("A").vector()).containsExactly(3, 4);
        Path faulty = gzip("b.csv.gz", "1,2\n3,x\n");
        assertRefused(() -> ArrayFile.read(faulty), faulty + ", line 2, column 2");
    }

    @Test
    void theUnpackedCopyIsRemoved() throws IOException {
        assertThat(InputFile.read(gzip("a.gz", "1"), InputFile::content)).doesNotExist();
    }

    @Test
    void unpackingStopsAtTheLimit() throws IOException {
        Path file = gzip("big.csv.gz", "0\n".repeat(1 << 21));
        assertRefused(() -> InputFile.read(file, 2 << 20, InputFile::content), "limit of 2 megabytes");
    }

    @Test
    void aLargeArrayMakesRoomForTheWantedOnes() throws IOException {
        Path file = folder.resolve("workspace");
        ReadResult result =
                ReadResult.of(new InputFile(file, file), new MemoryBudget(1000), RoleFinder::namesAnyRole, into -> {
                    for (Map.Entry<String, Integer> array :
                            List.of(Map.entry("image", 900), Map.entry("A", 500), Map.entry("t", 20))) {
                        into.add(
                                array.getKey(),
                                () -> new DMatrixRMaj(into.budget().claim(array.getValue()), 1));
                    }
                });
        assertThat(result.arrays()).map(NamedArray::name).containsExactly("A", "t");
        assertThat(result.refusals().get("image")).contains("to leave room");
    }

    private Path gzip(String name, String text) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return folder.resolve(name);
    }
}
