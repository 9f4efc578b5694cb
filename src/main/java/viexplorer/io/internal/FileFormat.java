package viexplorer.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import viexplorer.base.BadInputException;

/** The formats that can be read, told apart by a file's first bytes rather than by its name. */
public enum FileFormat {
    TEXT,
    XLSX,
    MATRIX_MARKET,
    MAT_4,
    MAT_5,
    MAT_73,
    NPY,
    NPZ;

    public static final String NPY_SIGNATURE = "\223NUMPY";

    private static final int MAT_HEADER = 128;
    private static final String PICKLE = "a Python pickle, which is never loaded; save the array with numpy.save";
    private static final Map<String, String> REFUSED_SIGNATURES = Map.of(
            "\320\317\021\340", "an old or password-protected Excel file; save it as a plain .xlsx or as CSV",
            "\211HDF", "HDF5 but not a MATLAB file; save the arrays as .mat or .npz",
            "\037\213", "compressed with gzip twice; unpack it once",
            "\200\002", PICKLE,
            "\200\003", PICKLE,
            "\200\004", PICKLE,
            "\200\005", PICKLE);

    public static FileFormat of(InputFile file) throws IOException {
        String head;
        try (InputStream in = Files.newInputStream(file.content())) {
            head = new String(in.readNBytes(MAT_HEADER), StandardCharsets.ISO_8859_1);
        }
        if (head.isEmpty()) {
            throw new BadInputException(file + " is empty.");
        }
        if (head.startsWith(NPY_SIGNATURE)) {
            return NPY;
        }
        if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
            return ofArchive(file);
        }
        if (head.length() == MAT_HEADER && (head.endsWith("\0\1IM") || head.endsWith("\1\0MI"))) {
            return MAT_5;
        }
        if (head.length() == MAT_HEADER && (head.endsWith("\0\2IM") || head.endsWith("\2\0MI"))) {
            return MAT_73;
        }
        REFUSED_SIGNATURES.forEach((signature, what) -> {
            if (head.startsWith(signature)) {
                throw new BadInputException(file + " is " + what + ".");
            }
        });
        return ofUnsigned(file, head);
    }

    private static FileFormat ofArchive(InputFile file) throws IOException {
        try (Archive archive = new Archive(file.content())) {
            if (archive.has("xl/workbook.bin") || archive.has("content.xml")) {
                throw new BadInputException(file + " is an .xlsb or OpenDocument file; save it as .xlsx or as CSV.");
            }
            return archive.has("[Content_Types].xml") ? XLSX : NPZ;
        }
    }

    private static FileFormat ofUnsigned(InputFile file, String head) throws IOException {
        String extension = file.extension();
        // Version 4 has no signature, but starts with a small integer.
        if (extension.equals("mat") && (head.startsWith("\0\0") || head.startsWith("\0\0", 2))) {
            return MAT_4;
        }
        if (Set.of("npy", "npz", "xlsx").contains(extension)
                || (extension.equals("mat") && head.startsWith("MATLAB"))) {
            throw new DamagedFileException("it does not start as a ." + extension + " file does");
        }
        String start = Encodings.start(file).toLowerCase(Locale.ROOT);
        if (start.startsWith("# created by octave") || (start.startsWith("# name:") && start.contains("# type:"))) {
            throw new BadInputException(file + " is in Octave's own text format; write it with save -v7 instead.");
        }
        return start.contains("%matrixmarket") || extension.equals("mtx") ? MATRIX_MARKET : TEXT;
    }
}
