package viexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static viexplorer.cli.Invocation.numbers;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.Refusals;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setup;
import viexplorer.kinds.image.ImageOptions;
import viexplorer.kinds.image.internal.source.BuiltInImage;
import viexplorer.methods.Algorithms;
import viexplorer.solver.Vectors;

/** Pictures, through the commands. */
@Tag("slow")
class ImageCommandsTest {
    private static final Path CAMERA = Path.of("..", "shared", "public-data", "scikit-image", "camera.png");

    @TempDir
    Path folder;

    /** The expected values are from an independent implementation in NumPy. */
    @ParameterizedTest
    @CsvSource({
        "blur, 22.4, 29.8, 300",
        "sampling, 6.3, 27.3, 60",
        "pixels, 7.7, 23.9, 60",
        "pixels --basis dct --radius-share 0.7, 7.7, 27.7, 60"
    })
    void theCameraComesBackAsWellAsInTheReference(String operator, double start, double last, int iterations) {
        assumeTrue(Files.exists(CAMERA), "The public data files are not in " + CAMERA);
        Setup setup = Setup.DEFAULT.withText(ImageOptions.IMAGE, CAMERA.toString());
        String[] words =
                ("--operator " + operator + " --method fista --beta 1 --iterations " + iterations).split(" ", -1);
        for (int i = 0; i < words.length; i += 2) {
            setup = setup.withText(Setup.option(words[i].substring(2)), words[i + 1]);
        }
        double[] psnr = Outcome.solve(setup).focus().orElseThrow().history().column(setup.yAxis());
        assertThat(psnr[0]).isCloseTo(start, within(0.5));
        assertThat(psnr[iterations]).isCloseTo(last, within(0.5));
    }

    @Test
    void jsonHoldsTheGreyValuesRowByRowAndTheirPsnr() {
        double[] original = BuiltInImage.SHAPES.draw(33).values();
        assertThat(solve("--image shapes --size 33 --operator sampling --measured 0.6 --iterations 20"))
                .hasSize(4)
                .allSatisfy(run -> {
                    assertThat(run.get("status").asText()).isEqualTo("done");
                    assertThat(run.get("width").toString()).isEqualTo("33");
                    double error = Vectors.distance(numbers(run.get("signal")), original);
                    assertThat(run.get("psnr").asDouble())
                            .isGreaterThan(15)
                            .isCloseTo(-20 * Math.log10(error / 33), within(1e-9));
                });
    }

    @Test
    void theSharedOptionsChangeTheProblemAndTheSameSeedDoesNot() {
        List<Double> psnrs = Stream.of(
                        "",
                        "--seed 1",
                        "--seed 2",
                        "--noise 0.1",
                        "--basis dct",
                        "--basis identity",
                        "--radius-share 0.5",
                        "--measured 0.9")
                .map(option -> solve(
                                "--image phantom --size 32 --operator pixels --method pc2 --iterations 10 " + option)
                        .get(0)
                        .get("psnr")
                        .asDouble())
                .toList();
        assertThat(psnrs.get(0)).isEqualTo(psnrs.get(1));
        assertThat(psnrs.subList(1, psnrs.size())).doesNotHaveDuplicates();
    }

    @Test
    void anAmountOfAnotherOperatorIsPointedOutAndItsSetupStillOpens() {
        assertThat(Invocation.in(
                                folder,
                                "solve --image scene --size 8 --iterations 1 --operator pixels --blur 2 --save @a.json")
                        .err())
                .contains("--blur plays no part with --operator pixels");
        assertThat(solve("--setup @a.json")).hasSize(4);
    }

    @Test
    void aRunHasABudgetUnlessAStoppingRuleIsAskedFor() {
        String problem = "--image scene --size 16 --operator pixels --method ipc2-2";
        assertThat(solve(problem).get(0).get("iterations").asInt()).isEqualTo(300);
        assertThat(solve(problem + " --tol 1e-3").get(0).get("status").asText()).isEqualTo("converged");
    }

    @Test
    void theTheoryCoversAPictureAndEveryMethodImprovesIt() {
        String problem = "--image scene --size 32 --blur 1 ";
        assertThat(solve(problem + "--method pc2 --iterations 5 --check")
                        .get(0)
                        .at("/check/covered")
                        .asBoolean())
                .isTrue();
        double start = solve(problem + "--iterations 0 --radius-share 2")
                .get(0)
                .get("psnr")
                .asDouble();
        assertThat(solve(problem + "--iterations 30 --radius-share 1 --method "
                        + Algorithms.ids().replace(" ", "")))
                .hasSameSizeAs(Algorithms.all())
                .allSatisfy(run -> assertThat(run.get("psnr").asDouble())
                        .as(run.get("label").asText())
                        .isGreaterThan(start));
    }

    @ParameterizedTest
    @CsvSource({
        "--image lena, 'the built-in pictures are scene, shapes, phantom'",
        "--image scene --size 5000, from 1 to 2048",
        "--operator blur, does not apply"
    })
    void aMistakeGetsOneSentence(String options, String phrase) {
        Invocation refused = Invocation.in(folder, "solve " + options);
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains(phrase);
        Refusals.assertOneSentence(refused.err().strip());
    }

    private JsonNode solve(String options) {
        return Invocation.in(folder, "solve --json " + options).runs();
    }
}
