package viexplorer.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import viexplorer.base.Numbers;
import viexplorer.problems.FieldFacts.Grounds;
import viexplorer.solver.ConvexSet;
import viexplorer.solver.Method;
import viexplorer.solver.Settings;
import viexplorer.solver.Solver;
import viexplorer.solver.VariationalInequality;

class FieldFactsTest {
    @ParameterizedTest
    @CsvSource({
        "0 1 -1 0, PROVED, false",
        "2 9 -9 1, PROVED, true",
        "1 1 1 1, PROVED, false",
        "0 0 0 0, PROVED, false",
        "1 3 0 1, FAILS, false",
        "1 0 0 -1e-9, FAILS, false"
    })
    void anAffineFieldIsJudgedByItsEigenvaluesInAnyUnits(String entries, Grounds monotone, boolean strongly) {
        for (double unit : new double[] {1e-100, 1, 1e100}) {
            DMatrixRMaj m = new DMatrixRMaj(2, 2, true, Numbers.parseAll(entries));
            double norm = NormOps_DDRM.inducedP2(m);
            CommonOps_DDRM.scale(unit, m);
            FieldFacts facts = FieldFacts.ofAffine(m);
            assertThat(facts.monotone().grounds()).isEqualTo(monotone);
            assertThat(facts.stronglyMonotone()).isEqualTo(strongly);
            assertThat(facts.lipschitzConstant()).isCloseTo(unit * norm, withinPercentage(1e-7));
        }
    }

    @Test
    void theLipschitzConstantIsTheLargestSingularValue() {
        DMatrixRMaj m = RandomMatrices_DDRM.rectangleGaussian(150, 150, 0, 1, new Random(1));
        assertThat(FieldFacts.ofAffine(m).lipschitzConstant())
                .isCloseTo(NormOps_DDRM.inducedP2(m), withinPercentage(1e-5));
    }

    @Test
    void aLargeSparseMatrixIsProvedMonotoneByABoundOrLeftUnknown() {
        int n = 5000;
        DMatrixSparseCSC m = new DMatrixSparseCSC(n, n, n);
        for (int j = 0; j < n; j++) {
            m.set(n - 1 - j, j, j < n / 2 ? 1 : -1);
        }
        assertThat(FieldFacts.ofAffine(m).isProved()).isTrue();
        m.set(0, n - 1, 1);
        assertThat(FieldFacts.ofAffine(m).monotone().grounds()).isEqualTo(Grounds.UNKNOWN);
    }

    @ParameterizedTest
    @CsvSource({
        "kojima-shindo, FAILS",
        "bump, FAILS",
        "volterra, FAILS",
        "sun, SAMPLED",
        "cournot, SAMPLED",
        "fathi, SAMPLED",
        "antidiagonal, SAMPLED",
        "oscillator, SAMPLED"
    })
    void samplingFindsWhereAFieldIsNotMonotoneAndProvesNothing(String name, Grounds monotone) {
        Classics classic = Classics.named(name);
        double[] solution = new Solver(classic.problem(), Settings.of(Method.PC2))
                .solve(classic.start())
                .answer();
        FieldFacts facts = FieldFacts.sampled(classic.problem(), List.of(classic.start(), solution));
        assertThat(facts.monotone().grounds()).isEqualTo(monotone);
        assertThat(facts.lipschitz().grounds()).as(facts.lipschitz().detail()).isEqualTo(Grounds.SAMPLED);
    }

    @Test
    void samplingWorksFromAStartFarOutsideASmallSet() {
        ConvexSet box = ConvexSet.box(new double[] {0, 0}, new double[] {1e-3, 1e-3});
        VariationalInequality problem = VariationalInequality.of(x -> new double[] {2 * x[1], -2 * x[0]}, box);
        assertThat(FieldFacts.sampled(problem, List.of(new double[] {50, 50})).lipschitzConstant())
                .isCloseTo(2, withinPercentage(1e-6));
    }

    @Test
    void samplingFindsAJumpInManyDimensionsAndComesCloseToL() {
        List<double[]> around = List.of(new double[20]);
        VariationalInequality jump = VariationalInequality.of(
                x -> Arrays.stream(x)
                        .map(value -> value + 0.1 * Math.signum(value))
                        .toArray(),
                ConvexSet.wholeSpace());
        assertThat(FieldFacts.sampled(jump, around).lipschitz().grounds()).isEqualTo(Grounds.FAILS);
        Classics obstacle = Classics.named("obstacle");
        assertThat(FieldFacts.sampled(obstacle.problem(), List.of(obstacle.start()))
                        .lipschitzConstant())
                .isBetween(0.9 * 4096, 4096.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {150, 300, 537})
    void aMatrixOfRankOneIsProvedMonotoneAtAnySize(int n) {
        DMatrixRMaj m = new DMatrixRMaj(n, n);
        for (int i = 0; i < n * n; i++) {
            m.data[i] = 4.0 / n;
        }
        assertThat(FieldFacts.ofAffine(m).monotone().grounds()).isEqualTo(FieldFacts.Grounds.PROVED);
        m.add(0, 0, -0.1);
        assertThat(FieldFacts.ofAffine(m).monotone().grounds()).isEqualTo(FieldFacts.Grounds.FAILS);
    }
}
