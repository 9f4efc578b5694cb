package viexplorer.io.internal.text;

import java.util.ArrayList;
import java.util.List;

/** A list of numbers that grows without copying, for tables whose length is not known in advance. */
final class NumberBlocks {
    private static final int BLOCK = 1 << 12;

    private final List<double[]> blocks = new ArrayList<>();
    private int size;

    void add(double value) {
        if (size % BLOCK == 0) {
            blocks.add(new double[BLOCK]);
        }
        blocks.get(size / BLOCK)[size % BLOCK] = value;
        size++;
    }

    double get(int index) {
        return blocks.get(index / BLOCK)[index % BLOCK];
    }

    double[] toArray() {
        double[] all = new double[size];
        for (int start = 0; start < size; start += BLOCK) {
            System.arraycopy(blocks.get(start / BLOCK), 0, all, start, Math.min(BLOCK, size - start));
        }
        return all;
    }
}
