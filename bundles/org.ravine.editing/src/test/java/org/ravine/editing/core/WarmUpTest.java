package org.ravine.editing.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.editing.Editing;
import org.ravine.formats.lp.LpFormat;
import org.ravine.formats.mps.MpsFormat;
import org.ravine.model.validation.Validation;

class WarmUpTest {
    @Test
    void theSampleIsSoundUntilItsLastLineBreaksIt() {
        Editing editing = new EditingService(Optimizer.load(), Validation.load(), new LpFormat(), new MpsFormat());
        assertThat(WarmUp.ENDINGS)
                .extracting(
                        ending -> WarmUp.check(editing, ending, Monitor.NONE).size())
                .containsExactly(0, 1, 1);
    }
}
