package org.bihua.projects.formats.ink;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.spi.SampleFormat;

/** UNIPEN 1.0: each outermost segment is a sample. */
public final class Unipen implements SampleFormat {
    private static final Pattern KEYWORD = Pattern.compile(
            "(?m)^\\h*\\.(VERSION|INCLUDE|COORD|HIERARCHY|SEGMENT|PEN_DOWN|DATA_SOURCE|WRITER_ID|COMMENT)\\b");

    @Override
    public String name() {
        return "UNIPEN";
    }

    @Override
    public boolean recognises(Head head) {
        return KEYWORD.matcher(head.text()).find();
    }

    @Override
    public List<InputFile> companions(InputFile file) throws IOException {
        return UnipenReader.includedBy(file);
    }

    @Override
    public void read(InputFile file, Consumer<Content> samples) throws IOException {
        new UnipenReader(samples).readAll(file);
    }
}
