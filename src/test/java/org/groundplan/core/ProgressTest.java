package org.groundplan.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final List<String> heard = new ArrayList<>();

    @Test
    void aPartReportsTheWholeTaskAndStopsWithIt() {
        Progress whole = new Progress() {
            @Override
            public void report(String task, double fraction) {
                heard.add(task + " " + fraction);
            }

            @Override
            public boolean cancelled() {
                return !heard.isEmpty();
            }
        };
        Progress part = whole.during("All", 0.25);
        part.advance("Part", 0.9);
        assertThat(heard).containsExactly("All 0.25");
        assertThatThrownBy(() -> part.advance("Part", 1)).isInstanceOf(CancellationException.class);
    }
}
