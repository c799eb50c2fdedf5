package org.bihua.projects.formats.input;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The images in and below one folder, among which one that a label file has lost is looked for. */
public final class NearbyImages {
    public static final List<String> SUFFIXES = List.of(".png", ".jpg", ".jpeg", ".tif", ".tiff", ".bmp");

    /** In folders. */
    static final int DEPTH = 3;

    private static final Pattern LAST_NUMBER = Pattern.compile("(\\d++)\\D*+$");

    private final Map<String, List<InputFile>> byStem;
    private final Map<String, List<InputFile>> byNumber;

    NearbyImages(Stream<? extends InputFile> files) {
        List<InputFile> images = files.filter(file ->
                        !Clutter.is(file.name()) && SUFFIXES.stream().anyMatch(References.fold(file.name())::endsWith))
                .map(InputFile.class::cast)
                .toList();
        byStem = images.stream().collect(Collectors.groupingBy(image -> References.fold(image.stem())));
        byNumber = images.stream().collect(Collectors.groupingBy(image -> numberIn(image.stem())));
    }

    /** Those with this name before their suffix, in any letter case. */
    public List<InputFile> named(String stem) {
        return byStem.getOrDefault(References.fold(stem), List.of());
    }

    /** Those whose names end in the same number as this one, such as a page's. */
    public List<InputFile> numberedAs(String stem) {
        String number = numberIn(stem);
        return number.isEmpty() ? List.of() : byNumber.getOrDefault(number, List.of());
    }

    private static String numberIn(String stem) {
        Matcher number = LAST_NUMBER.matcher(stem);
        return number.find() ? number.group(1).replaceFirst("^0+(?=.)", "") : "";
    }
}
