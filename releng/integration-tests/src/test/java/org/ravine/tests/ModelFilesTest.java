package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Values;

class ModelFilesTest {
    private static final Optimizer OPTIMIZER = Optimizer.load();

    @TempDir
    Path folder;

    private Path write(Problem problem, String name) {
        OPTIMIZER.write(problem, folder.resolve(name), Options.defaults(), Monitor.NONE);
        return folder.resolve(name);
    }

    @Test
    void gzipIsWrittenByNameAndReadByContent() throws IOException {
        Path packed = write(Models.bakery(), "a.MPS.gz");
        assertThat(Files.readAllBytes(packed)).startsWith(0x1f, 0x8b);
        assertThat(OPTIMIZER
                        .read(Files.copy(packed, folder.resolve("misnamed.mps")))
                        .matrix())
                .isEqualTo(Models.bakery().matrix());
    }

    @Test
    void damagedGzipIsAnError() throws IOException {
        Path packed = write(Models.bakery(), "a.mps.gz");
        byte[] bytes = Files.readAllBytes(packed);
        Files.write(packed, Arrays.copyOf(bytes, bytes.length / 2));
        assertThatThrownBy(() -> OPTIMIZER.read(packed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("gzip");
        bytes[bytes.length - 6] ^= 1; // the checksum
        Files.write(packed, bytes);
        assertThatThrownBy(() -> OPTIMIZER.read(packed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("gzip");
    }

    @Test
    void aWriteThatFailsHalfWayLeavesTheOldFileAlone() throws IOException {
        Path file = write(Models.bakery(), "a.mps");
        String before = Files.readString(file);
        Problem unwritable = Models.bakery().toBuilder()
                .columnBounds(Values.of(0, 0), Values.of(1, 1e25))
                .build();
        assertThatThrownBy(() -> write(unwritable, "a.mps")).isInstanceOf(InputException.class);
        assertThat(file).hasContent(before);
        assertThat(folder.toFile().list()).containsExactly("a.mps");
    }

    @Test
    void aMissingFolderOrAnUnknownEndingIsNamed() {
        assertThatThrownBy(() -> write(Models.bakery(), "no/a.mps")).hasMessageContaining("no such file or folder");
        assertThatThrownBy(() -> write(Models.bakery(), "a.txt")).hasMessageContaining(".mps");
        assertThatThrownBy(() -> OPTIMIZER.read(folder)).hasMessageContaining("a folder");
    }
}
