package viexplorer.methods;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import viexplorer.language.Script;
import viexplorer.language.Shape;
import viexplorer.language.Statement;
import viexplorer.language.internal.Graph;
import viexplorer.language.internal.Kernel;
import viexplorer.solver.Settings;

/** A method's lines, prepared for one run: those that run once before it, and those of each iteration. */
record Lines(Pass once, Pass each) {
    /** For checking a text without running it. */
    static final Pass.Host NO_HOST = new Pass.Host() {
        @Override
        public Kernel given(String name) {
            return (in, out) -> {};
        }

        @Override
        public Kernel after(Statement line, Shape shape, boolean mayBeInfinite) {
            return given("");
        }
    };

    /** L is asked for only if these settings need it. */
    static Lines of(
            Script script,
            Sliders sliders,
            Settings settings,
            DoubleSupplier lipschitz,
            int dimension,
            Pass.Host host) {
        Graph graph = new Graph();
        Pass once = new Pass(
                script, graph, sliders.compiler(graph, settings, lipschitz), host, dimension, Optional.empty());
        return new Lines(
                once,
                new Pass(
                        script,
                        graph,
                        sliders.compiler(graph, settings, lipschitz),
                        host,
                        dimension,
                        Optional.of(once)));
    }
}
