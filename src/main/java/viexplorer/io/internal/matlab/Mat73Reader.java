package viexplorer.io.internal.matlab;

import static viexplorer.base.BadInputException.quote;

import io.jhdf.Superblock;
import io.jhdf.storage.HdfBackingStorage;
import io.jhdf.storage.HdfFileChannel;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Map;
import java.util.Set;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import viexplorer.io.internal.DamagedFileException;
import viexplorer.io.internal.MemoryBudget;
import viexplorer.io.internal.ReadResult;
import viexplorer.io.internal.SparseBuilder;
import viexplorer.io.internal.UnusableArrayException;

/** Reads MATLAB files of version 7.3, which are HDF5 with each array's axes reversed. */
public final class Mat73Reader {
    private static final int MATLAB_HEADER = 512;
    private static final Set<String> NUMERIC_CLASSES = Set.of(
            "double", "single", "logical", "int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64");

    private final ReadResult result;
    private final HdfNumbers numbers;

    private Mat73Reader(ReadResult result, HdfBackingStorage storage) {
        this.result = result;
        this.numbers = new HdfNumbers(storage, result.budget());
    }

    public static void read(ReadResult result) throws IOException {
        try (FileChannel channel = FileChannel.open(result.file().content())) {
            Superblock superblock = Superblock.readSuperblock(channel, MATLAB_HEADER);
            if (superblock.getBaseAddressByte() != MATLAB_HEADER) {
                throw new DamagedFileException("its HDF5 data do not start where MATLAB puts them");
            }
            HdfBackingStorage storage = new CheckedHdfStorage(new HdfFileChannel(channel, superblock));
            new Mat73Reader(result, storage).readMembers("", HdfNode.root(storage), 0);
        }
    }

    private void readMembers(String prefix, HdfNode group, int depth) throws IOException {
        for (HdfNode node : group.members().values()) {
            // #refs# and #subsystem# hold the insides of cells and objects.
            if (!node.getName().startsWith("#")) {
                String name = prefix + node.getName();
                result.visit(name, () -> readValue(name, node, depth));
            }
        }
    }

    private void readValue(String name, HdfNode node, int depth) throws IOException {
        if (node.isLink()) {
            throw UnusableArrayException.notNumbers("a link");
        }
        String matlabClass = node.attribute("MATLAB_class");
        if (matlabClass.equals("struct") && node.isGroup()) {
            MemoryBudget.checkDepth(depth);
            readMembers(name + ".", node, depth + 1);
        } else if (!matlabClass.equals("char") && node.attribute("MATLAB_empty").equals("1")) {
            throw UnusableArrayException.empty();
        } else if (matlabClass.isEmpty()) {
            throw new UnusableArrayException(
                    "is a field of an array of structs, or was not saved as a MATLAB variable");
        } else if (!NUMERIC_CLASSES.contains(matlabClass)) {
            throw UnusableArrayException.notNumbers(
                    switch (matlabClass) {
                        case "char", "string" -> "text";
                        case "cell" -> "a cell array";
                        default -> "a MATLAB object of class " + quote(matlabClass);
                    });
        } else {
            result.accept(name, node.isGroup() ? sparse(node) : numbers.transposed(node.dataset()));
        }
    }

    private DMatrixSparseCSC sparse(HdfNode matrix) throws IOException {
        long rows = Long.parseLong(matrix.attribute("MATLAB_sparse"));
        Map<String, HdfNode> parts = matrix.members();
        return SparseBuilder.ofColumns(
                rows, part(parts.get("jc")), part(parts.get("ir")), part(parts.get("data")), result.budget());
    }

    /** A matrix of zeros has no row indices and no values. */
    private double[] part(@Nullable HdfNode part) throws IOException {
        return part != null && part.dataset().getSize() > 0 ? numbers.transposed(part.dataset()).data : new double[0];
    }
}
