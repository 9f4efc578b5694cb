package viexplorer.language.internal;

/** The loop of one operation. A number is an array of one entry, and {@code out} is none of the inputs. */
@FunctionalInterface
public interface Kernel {
    void apply(double[][] in, double[] out);
}
