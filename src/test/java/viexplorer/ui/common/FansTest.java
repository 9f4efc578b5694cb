package viexplorer.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import viexplorer.experiment.Example;
import viexplorer.experiment.Kick;
import viexplorer.experiment.PerturbationOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.experiment.Variants;
import viexplorer.solver.Method;
import viexplorer.solver.Parameter;
import viexplorer.solver.Settings;

class FansTest {
    @Test
    void fiveValuesSpanTheSliderAndKeepThePresentOne() {
        assertThat(around(Settings.GAMMA, 1)).isEqualTo("0.2 0.6 1 1.4 1.8");
        assertThat(around(Settings.NU, 0.7)).isEqualTo("0.1 0.3 0.5 0.7 0.9");
        assertThat(around(Settings.ALPHA, 0.37)).isEqualTo("0.17 0.37 0.57 0.77 0.97");
        assertThat(around(Settings.ALPHA, 1)).isEqualTo("0.2 0.4 0.6 0.8 1");
        assertThat(around(Settings.BETA, 0.1)).isEqualTo("0.025 0.05 0.1 0.2 0.4");
    }

    @Test
    void aLongRangeHasShortValuesAndIsWrittenAsItWasTyped() {
        List<String> values = Fans.read("0:0.9:24");
        assertThat(values).hasSize(24).startsWith("0", "0.0391").endsWith("0.9").doesNotHaveDuplicates();
        assertThat(Fans.write(values)).isEqualTo("0:0.9:24");
    }

    @Test
    void everyCurveOfAFanTakesTheKicksAndTheWayBackKeepsThem() {
        Setup kicked = Example.DISC.setup().withTexts(Map.of("method", "pc2", "focus", "pc2", "kicks", "pc2 2 0.5 -1"));
        Setup fanned = Variants.fan(kicked, kicked.focused(), "gamma", List.of("0.5", "0.50", "1"));
        assertThat(fanned.get(PerturbationOptions.KICKS))
                .extracting(Kick::curve)
                .containsExactly("pc2", "pc2#2");
        assertThat(Variants.fan(fanned, fanned.focused(), "gamma", List.of())).isEqualTo(kicked);
    }

    @Test
    void aTickBringsBackTheFanThatWasUntickedAndLeavesPinsAlone() {
        Setup fanned = Setup.DEFAULT.withTexts(Map.of("method", "pc1,pc2[gamma=0.5:1.5:3],pc2[pinned]"));
        Setup unticked = Variants.untick(fanned, Method.PC2);
        assertThat(unticked.shownVariants()).extracting(Variant::label).containsExactly("PC I", "PC II, pinned");
        assertThat(Variants.tick(unticked, Method.PC2)).isEqualTo(fanned);
        assertThat(Variants.tick(Variants.untick(Setup.DEFAULT, Method.PC2), Method.PC2))
                .isEqualTo(Setup.DEFAULT);
    }

    private static String around(Parameter parameter, double value) {
        return String.join(" ", Fans.around(parameter, parameter.travel(), value));
    }
}
