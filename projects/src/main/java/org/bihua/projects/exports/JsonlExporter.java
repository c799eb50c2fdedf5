package org.bihua.projects.exports;

import java.io.IOException;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.datasets.Member;
import org.bihua.projects.formats.jsonl.SampleJson;

/** A line of JSON for each sample, and the images beside them. Nothing is lost. */
final class JsonlExporter implements Exporter {
    @Override
    public Grain grain() {
        return Grain.SAMPLE;
    }

    @Override
    public void countLosses(Excerpt excerpt, Losses losses) {}

    @Override
    public void write(Excerpt excerpt, Folder folder) throws IOException {
        Member member = excerpt.member();
        String image = "images/" + excerpt.name() + ".png";
        if (excerpt.handwriting() instanceof Scan scan) {
            folder.write(image, scan.image());
        }
        Sample sample = new Sample(member.id(), member.origin(), excerpt.handwriting(), member.annotation());
        folder.append("samples.jsonl", SampleJson.of(sample, Words.of(member.split()), image) + "\n");
    }
}
