package org.groundplan.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.GeometryTypes;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.SizeType;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.ValueType;
import org.groundplan.site.LengthUnit;
import org.junit.jupiter.api.Test;

/** What people type into fields and file dialogs. */
class TypingTest {
    private static String read(ValueType<?> type, String typed) {
        return TypedNumbers.tidied(Parameter.of("key", "Label", type).build(), typed, LengthUnit.FOOT);
    }

    @Test
    void percentagesAndThousandsAreRead() {
        assertThat(read(NumberType.PROBABILITY, "95")).isEqualTo("95%");
        assertThat(read(NumberType.ANY.atLeast(0).atMost(1), "95 %")).isEqualTo("0.95");
        assertThat(read(NumberType.LENGTH, "15,000")).isEqualTo("15000");
        assertThat(read(NumberType.LENGTH, "1,250,000.5 ft")).isEqualTo("1250000.5 ft");
        assertThat(read(Types.integer(0, 99_999), "15 000")).isEqualTo("15000");
        assertThat(read(SizeType.INSTANCE, "1,200x800")).isEqualTo("1200x800");
    }

    @Test
    void whatCouldBeADecimalCommaOrIsRightAlreadyIsLeftAlone() {
        for (String typed : List.of("0,125", "1,5", "12,50", "1234,567", "1.500,000", "95%", "0.5")) {
            assertThat(read(NumberType.LENGTH, typed)).isEqualTo(typed);
        }
        assertThat(read(NumberType.FRACTION, "1")).isEqualTo("1");
        assertThat(read(NumberType.FRACTION, "150")).isEqualTo("150");
        assertThat(read(NumberType.ANY, "95%")).isEqualTo("95%");
        assertThat(read(GeometryTypes.POINT, "1,200")).isEqualTo("1,200");
    }

    @Test
    void theKindChosenInADialogBeatsTheProposedExtensionButNotATypedOne() {
        List<Editor.FileKind> kinds = Stream.of("shp", "gpx", "csv")
                .map(extension -> new Editor.FileKind("", List.of(extension)))
                .toList();
        assertThat(SystemDialogs.completed(Path.of("plan.shp"), kinds, 1)).isEqualTo(Path.of("plan.gpx"));
        assertThat(SystemDialogs.completed(Path.of("plan.csv"), kinds, 0)).isEqualTo(Path.of("plan.csv"));
        assertThat(SystemDialogs.completed(Path.of("plan.v2"), kinds, 0)).isEqualTo(Path.of("plan.v2.shp"));
    }
}
