package viexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.solver.Settings;

class VariantTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pc1,pc2,pc1                    | pc1 pc2
            pc2[gamma=0.6],pc2             | pc2#2 pc2
            PC2[ γ = 0.5:1.5:3 ]           | pc2 pc2#2 pc2#3
            pc2#7[nu=0.5],pc2[nu=0.6]      | pc2#7 pc2
            """)
    void aPlainCurveKeepsItsMethodsId(String methods, String keys) {
        assertThat(Setups.of("method=" + methods).variants())
                .extracting(Variant::key)
                .containsExactly(keys.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.2 0.5 0.8     | 0.2 0.5 0.8
            0.2,0.5,0.8     | 0.2 0.5 0.8
            0, 0.5; 1       | 0 0.5 1
            0,2 0,5         | 0,2 0,5
            -0.3:0.6:4      | -0.3 0 0.3 0.6
            """)
    void valuesAreAListOrARange(String text, String values) {
        assertThat(Variants.values(text)).containsExactly(values.split(" ", -1));
    }

    @Test
    void anyEditingOfTheCurvesReadsBackAsItWas() {
        Random random = new Random(1);
        Setup setup = Setups.of("example=disc | method=pc2,ipc2-2 | kicks=pc2 1 0.5 0.5");
        for (int edit = 0; edit < 200; edit++) {
            Variant some = setup.variants().get(random.nextInt(setup.variants().size()));
            boolean spare = some.hidden() || setup.shownVariants().size() > 1;
            setup = switch (setup.variants().size() > 20 ? 0 : random.nextInt(6)) {
                case 0 -> spare ? Variants.remove(setup, some::equals) : setup;
                case 1 -> Variants.pin(setup, some);
                case 2 -> Variants.fan(setup, some, "gamma", Variants.values("0.5:1.5:" + (2 + random.nextInt(3))));
                case 3 -> Variants.change(setup, some.key(), old -> old.named("a, \"b\" [c]=1:2 #3"));
                case 4 -> Variants.change(setup, some.key(), old -> old.hidden(spare && !old.hidden()));
                default -> setup.with(MethodOptions.NU, (1 + random.nextInt(9)) / 10.0);
            };
            assertThat(Setup.DEFAULT.withEach(setup.texts())).isEqualTo(setup);
            assertThat(setup.variants()).extracting(Variant::key).doesNotHaveDuplicates();
        }
    }

    @Test
    void slidersMoveAFanAndLeaveAPin() {
        Setup start = Setups.of(Setups.SMALL + " | method=ipc2-2 | gamma=1.3 | noise=0.01");
        Setup pinned = Variants.pin(start, start.focused());
        Setup moved = Variants.fan(pinned, start.focused(), "alpha", List.of("0.2", "0.5"))
                .with(MethodOptions.GAMMA, 0.7)
                .with(ProblemOptions.NOISE, 0.02);

        List<Lane> lanes = Outcome.solve(moved).lanes();
        assertThat(lanes)
                .extracting(Lane::label)
                .containsExactly(
                        "iPC II-2, α = 0.2", "iPC II-2, α = 0.5", "Pin 1: iPC II-2, γ = 1.3 (other problem: σ = 0.01)");
        assertThat(lanes)
                .extracting(lane -> lane.job().settings().get(Settings.GAMMA))
                .containsExactly(0.7, 0.7, 1.3);
        assertThat(lanes.get(2).run().orElseThrow().latest())
                .isEqualTo(Outcome.solve(start).focus().orElseThrow().latest());
    }

    @Test
    void aPinThatNamesNoProblemStaysOnItsKind() {
        Setup setup = Setups.of("field=x - 1; y - 2 | gamma=0.5 | method=pc2[pinned]");
        assertThat(setup.focused().appliedTo(setup).texts()).containsOnlyKeys("field", "method");
    }

    @Test
    void foldingAFanGivesThePlainCurveBack() {
        Setup fanned = Variants.fan(Setup.DEFAULT, Setup.DEFAULT.focused(), "alpha", Variants.values("0:0.8:5"));
        assertThat(fanned.fanOf(fanned.focused())).hasSize(5);
        assertThat(Variants.fan(fanned, fanned.focused(), "alpha", List.of())).isEqualTo(Setup.DEFAULT);
    }

    @Test
    void aPinKeepsItsKicksAndIsLeftBehindWithItsKindOfProblem() {
        Setup kicked = Setups.of("example=disc | method=pc2 | kicks=pc2 1 0.5 0.5");
        Setup setup = Variants.pin(kicked, kicked.focused()).without(PerturbationOptions.KICKS);
        assertThat(Outcome.solve(setup)
                        .lane("pc2#2")
                        .orElseThrow()
                        .run()
                        .orElseThrow()
                        .iterate(3))
                .isEqualTo(Outcome.solve(kicked).focus().orElseThrow().iterate(3));
        assertThat(setup.withText(ProblemOptions.SIGNAL, "steps").variants())
                .extracting(Variant::key)
                .containsExactly("pc2");
    }
}
