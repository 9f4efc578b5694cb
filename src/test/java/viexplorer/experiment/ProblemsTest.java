package viexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static viexplorer.experiment.Setups.SMALL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import viexplorer.problems.Matrix;
import viexplorer.problems.Measurements;
import viexplorer.problems.Recovery;
import viexplorer.solver.Vectors;

class ProblemsTest {
    private final Problems problems = new Problems();

    @Test
    void sparsityAndNoiseKeepTheMatrixAndTheEarlierSpikes() {
        Measurements before = build(SMALL).data();
        Measurements after = build(SMALL + " | sparsity=4 | noise=0.1").data();
        assertThat(after.a()).isSameAs(before.a());
        double[] added =
                Vectors.difference(after.truth().orElseThrow(), before.truth().orElseThrow());
        assertThat(Arrays.stream(added).filter(value -> value != 0)).hasSize(1);
        assertThat(build(SMALL + " | seed=2").data().a()).isNotSameAs(before.a());
    }

    @Test
    void theRadiusIsTheTruthsUnlessItIsGiven() {
        double norm = Vectors.norm1(build(SMALL).data().truth().orElseThrow());
        assertThat(build(SMALL).radius()).isEqualTo(norm);
        assertThat(build(SMALL + " | radius-share=0.5").radius()).isEqualTo(norm / 2);
        assertThat(build(SMALL + " | radius-share=0.5 | radius=7").radius()).isEqualTo(7);
    }

    @Test
    void aCancelledBuildLeavesTheMatrixInPlace() {
        Matrix a = build(SMALL).data().a();
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> build(SMALL + " | seed=2")).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(build(SMALL + " | sparsity=4").data().a()).isSameAs(a);
    }

    @Test
    void aFileThatHasChangedIsReadAgain(@TempDir Path folder) throws IOException {
        Path b = Files.writeString(folder.resolve("b.csv"), "1\n2\n");
        String options = "matrix=" + Files.writeString(folder.resolve("A.csv"), "1,0\n0,1\n") + " | rhs=" + b;
        assertThat(build(options).data().b()).containsExactly(1, 2);
        Files.writeString(b, "10\n20\n");
        assertThat(build(options).data().b()).containsExactly(10, 20);
    }

    private Recovery build(String options) {
        return (Recovery) problems.build(Setups.of(options));
    }
}
