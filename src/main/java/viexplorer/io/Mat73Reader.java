package viexplorer.io;

import static viexplorer.base.BadInputException.quote;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.storage.HdfBackingStorage;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.channels.FileChannel;
import java.util.Objects;
import java.util.Set;
import org.ejml.data.DMatrixSparseCSC;

/** Reads MATLAB files of version 7.3, which are HDF5 with each array's axes reversed. */
final class Mat73Reader {
    private static final int LONGEST_ATTRIBUTE = 1024;
    private static final Set<String> NUMERIC_CLASSES = Set.of(
            "double", "single", "logical", "int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64");

    private final Findings findings;
    private final HdfNumbers numbers;

    private Mat73Reader(Findings findings, HdfBackingStorage storage) {
        this.findings = findings;
        this.numbers = new HdfNumbers(storage, findings.budget());
    }

    static void read(Findings findings) throws IOException {
        try (FileChannel channel = FileChannel.open(findings.file());
                HdfFile hdf = new HdfFile(channel)) {
            HdfBackingStorage storage = new CheckedHdfStorage(hdf.getHdfBackingStorage());
            Group root = hdf;
            new Mat73Reader(findings, storage).readMembers("", root, 0);
        }
    }

    private void readMembers(String prefix, Group group, int depth) throws IOException {
        for (Node node : group) {
            // #refs# and #subsystem# hold the insides of cells and objects.
            if (!node.getName().startsWith("#")) {
                String name = prefix + node.getName();
                findings.visit(name, () -> readValue(name, node, depth));
            }
        }
    }

    private void readValue(String name, Node node, int depth) throws IOException {
        if (node.isLink()) {
            throw UnusableArrayException.notNumbers("a link");
        }
        String matlabClass = attribute(node, "MATLAB_class");
        if (matlabClass.equals("struct") && node instanceof Group struct) {
            Budget.checkDepth(depth);
            readMembers(name + ".", struct, depth + 1);
        } else if (!matlabClass.equals("char")
                && attribute(node, "MATLAB_empty").equals("1")) {
            throw UnusableArrayException.empty();
        } else if (!NUMERIC_CLASSES.contains(matlabClass)) {
            throw UnusableArrayException.notNumbers(
                    switch (matlabClass) {
                        case "char", "string" -> "text";
                        case "cell" -> "a cell array";
                        case "" -> "a field of an array of structs, or has no MATLAB class";
                        default -> "a MATLAB object of class " + quote(matlabClass);
                    });
        } else {
            findings.accept(name, node instanceof Group parts ? sparse(parts) : numbers.transposed((Dataset) node));
        }
    }

    private DMatrixSparseCSC sparse(Group parts) throws IOException {
        long rows = Long.parseLong(attribute(parts, "MATLAB_sparse"));
        return SparseBuilder.ofColumns(
                rows, part(parts, "jc"), part(parts, "ir"), part(parts, "data"), findings.budget());
    }

    /** A matrix of zeros has no row indices and no values. */
    private double[] part(Group parts, String name) throws IOException {
        return parts.getChildren().get(name) instanceof Dataset dataset && dataset.getSize() > 0
                ? numbers.transposed(dataset).data
                : new double[0];
    }

    private static String attribute(Node node, String name) {
        Attribute attribute = node.getAttribute(name);
        if (attribute == null || attribute.getSize() != 1 || attribute.getSizeInBytes() > LONGEST_ATTRIBUTE) {
            return "";
        }
        Object value = attribute.getData();
        while (value != null && value.getClass().isArray()) {
            value = Array.get(value, 0);
        }
        return Objects.toString(value, "");
    }
}
