package viexplorer.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import viexplorer.base.BadInputException;
import viexplorer.io.internal.UnusableArrayException;

/** Whatever is done to a valid file, reading it ends in sound arrays or in one sentence. */
@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF)
class MutatedFilesTest {
    private static final byte[] TELLING_BYTES = "\0\1\177\377\n\r\t \",;.-#%e09".getBytes(ISO_8859_1);
    private static final List<String> TABLES = List.of(
            "Title\n# comment\n,a,\"b c\",y\n0,1.5,\"2\",3e1\n1,-4,5.0D+00,6\n",
            "sep=;\r\nx;y\r\n1,5;1.234,5\r\n2;3\r\nTotal;4\r\n",
            "\"a\" \"b\"\n\"1\" 1 2\n\"2\" 3 4\n",
            "b\n1,5\n2\n",
            "id,g,x,y\n#1,u,1.5,2\n#2,v,NA,3,,a remark\n#3,u,2,5\n#4,v,4,1\n\n,,7.5,11\nSD,,1.3,1.7\n",
            "1 1:2 3:4.5\n-1\n2 qid:1 2:1e3 # c\n",
            "1\t2\n3\t4\n");
    private static final List<String> MATRICES = List.of(
            "%%MatrixMarket matrix coordinate real symmetric\n% c\n3 3 3\n1 1 1.5\n3 1 2\n3 2 -4e1\n",
            "%%MatrixMarket matrix array real general\n2 2\n1\n2\n3\n4\n");

    private static Path folder;
    private static byte[] version73;

    @BeforeContainer
    static void createFolder() throws IOException {
        folder = Files.createTempDirectory("mutated");
        version73 = MatFixtures.version73(folder);
    }

    @AfterContainer
    static void deleteFolder() throws IOException {
        Files.delete(folder);
    }

    @Property(seed = "1", tries = 1000)
    void text(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Charset encoding = Charset.forName(random.nextInt(5) == 0 ? "UTF-16" : "UTF-8");
        check("t.csv", mutate(oneOf(TABLES, random).getBytes(encoding), 0, random));
    }

    @Property(seed = "2")
    void matrixMarket(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String text = oneOf(MATRICES, random);
        check("m.mtx", mutate(text.getBytes(UTF_8), text.indexOf('\n') - 2, random));
    }

    @Property(seed = "3")
    void npy(@ForAll long seed) throws IOException {
        check("a.npy", mutate(Fixtures.npy("2, 3", Fixtures.BY_ROW), 0, new Random(seed)));
    }

    @Property(seed = "4")
    void npz(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        check(
                "a.npz",
                mutateArchive(Fixtures.scipyParts(oneOf(List.of("csr", "csc", "coo", "dia", "bsr"), random)), random));
    }

    @Property(seed = "5")
    void matlab4(@ForAll long seed) throws IOException {
        check("a.mat", mutate(MatFixtures.version4(ByteOrder.LITTLE_ENDIAN), 0, new Random(seed)));
    }

    @Property(seed = "6")
    void matlab5(@ForAll long seed, @ForAll boolean compressed) throws IOException {
        byte[] bytes = MatFixtures.version5(compressed, ByteOrder.LITTLE_ENDIAN);
        check("a.mat", mutate(bytes, MatFixtures.VERSION_5_HEADER, new Random(seed)));
    }

    @Property(seed = "7")
    void matlab73(@ForAll long seed) throws IOException {
        check("a.mat", mutate(version73, MatFixtures.VERSION_73_HEADER, new Random(seed)));
    }

    @Property(seed = "8")
    void workbook(@ForAll long seed) throws IOException {
        WorkbookFixture book = new WorkbookFixture()
                .sheet("S", List.of("x", "y"), List.of(1.5, 2), List.of(3, WorkbookFixture.date(9)));
        check("a.xlsx", mutateArchive(book.parts(), new Random(seed)));
    }

    private static void check(String name, byte[] bytes) throws IOException {
        Path file = Fixtures.write(folder.resolve(name), bytes);
        try {
            checkOutcome(() -> {
                ArrayFile contents = ArrayFile.read(file);
                assertThat(contents.arrays()).isNotEmpty().allSatisfy(MutatedFilesTest::checkArray);
                contents.skipped().forEach(Expect::assertOneSentence);
            });
            checkOutcome(() -> {
                DataTable table = DataTable.read(new ArrayReference(file, ""));
                assertThat(table.names()).doesNotHaveDuplicates();
                for (String column : table.names()) {
                    assertThat(Arrays.stream(table.column(column)))
                            .hasSize(table.rows())
                            .allMatch(Double::isFinite);
                }
            });
        } finally {
            Files.delete(file);
        }
    }

    private static void checkOutcome(Runnable reading) {
        try {
            reading.run();
        } catch (BadInputException refusal) {
            Expect.assertOneSentence(refusal.sentence());
            // The last resort would also hide running out of memory, or a slip in a reader.
            Throwable cause = refusal.getCause();
            if (cause instanceof Error || isSlip(cause)) {
                throw new AssertionError("No check caught this", cause);
            }
        }
    }

    private static boolean isSlip(Throwable cause) {
        return cause instanceof RuntimeException
                && !(cause instanceof UnusableArrayException)
                && Arrays.stream(cause.getStackTrace())
                        .map(StackTraceElement::getClassName)
                        .filter(name -> !name.startsWith("java.") && !name.startsWith("jdk."))
                        .limit(1)
                        .anyMatch(name -> name.startsWith("viexplorer.") && !name.endsWith("CheckedHdfStorage"));
    }

    private static void checkArray(NamedArray array) {
        assertThat(Math.min(array.rows(), array.columns())).isPositive();
        if (array.values() instanceof DMatrixSparseCSC sparse) {
            assertThat(CommonOps_DSCC.checkIndicesSorted(sparse)).isTrue();
            assertThat(Arrays.stream(sparse.nz_values)).allMatch(Double::isFinite);
        } else {
            assertThat(Arrays.stream(((DMatrixRMaj) array.values()).data)).allMatch(Double::isFinite);
        }
    }

    /** Mostly changes a part before packing it, since a checksum catches nearly any change afterwards. */
    private static byte[] mutateArchive(Map<String, byte[]> parts, Random random) {
        if (random.nextInt(4) == 0) {
            return mutate(Fixtures.zip(parts), 0, random);
        }
        parts.compute(
                oneOf(List.copyOf(parts.keySet()), random),
                (name, bytes) -> mutate(bytes, random.nextInt(bytes.length), random));
        return Fixtures.zip(parts);
    }

    private static byte[] mutate(byte[] original, int from, Random random) {
        byte[] bytes = original.clone();
        for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > from; edits--) {
            int at = random.nextInt(from, bytes.length);
            int end = Math.min(bytes.length, at + 1 + random.nextInt(8));
            switch (random.nextInt(10)) {
                case 0 -> bytes = Arrays.copyOf(bytes, at);
                case 1 -> bytes = splice(bytes, at, end);
                case 2 -> bytes = splice(bytes, end, at);
                case 3, 4, 5 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
                default -> bytes[at] = TELLING_BYTES[random.nextInt(TELLING_BYTES.length)];
            }
        }
        return bytes;
    }

    /** Drops a stretch, or repeats one if {@code resume} comes before {@code stop}. */
    private static byte[] splice(byte[] bytes, int stop, int resume) {
        return Fixtures.join(Arrays.copyOf(bytes, stop), Arrays.copyOfRange(bytes, resume, bytes.length));
    }

    private static <T> T oneOf(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
