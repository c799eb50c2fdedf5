package org.bihua.projects.formats.labels;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.bihua.projects.formats.image.Images;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.NearbyImages;
import org.bihua.projects.formats.input.Reason;
import org.bihua.projects.formats.input.References;
import org.bihua.projects.formats.input.Refusal;

/** Finds the image that a label file describes, though it may have been moved, converted or never named. */
final class ImageSearch {
    /** Only from such a folder is the one above searched: beside any other may lie another book's page 1. */
    private static final Pattern FOLDER_OF_LABELS = Pattern.compile(
            "(?i)(.*[^a-z])?(alto|page|pagexml|xml|labels?|labelme|annotations?|gt|json|标注)([^a-z]\\D*)?");

    private ImageSearch() {}

    /**
     * @param written the image's path in the file, or empty
     * @param remarks is told if the image is only a likely one
     */
    static Optional<InputFile> find(InputFile labels, String written, Frame frame, Consumer<Refusal> remarks) {
        String stem = written.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.\\w{3,4}$", "");
        int levelsUp = FOLDER_OF_LABELS.matcher(labels.folderName()).matches() ? 1 : 0;
        Optional<InputFile> found = References.resolve(labels, written)
                .or(() -> References.resolve(labels, "../" + written)
                        .filter(above -> levelsUp > 0 || above.stem().equalsIgnoreCase(labels.stem())))
                .or(() -> beside(labels, labels.stem()))
                .or(() -> beside(labels, stem))
                .or(() -> only(labels.imagesAround(levelsUp).named(stem.isEmpty() ? labels.stem() : stem), frame));
        if (found.isPresent() || !written.isEmpty() || !frame.isStated()) {
            return found;
        }
        Optional<InputFile> likely = only(labels.imagesAround(levelsUp).numberedAs(labels.stem()), frame);
        likely.ifPresent(image -> remarks.accept(new Refusal(
                Reason.IMAGE_GUESSED,
                "it names no image, and was given to " + image.path() + ", which has its number and its size",
                image.path())));
        return likely;
    }

    static InputFile require(InputFile labels, String written, Frame frame, Consumer<Refusal> remarks) throws Refusal {
        return find(labels, written, frame, remarks)
                .orElseThrow(() -> written.isEmpty()
                        ? new Refusal(
                                Reason.IMAGE_MISSING,
                                "its image is missing: it names none, and none called " + labels.stem()
                                        + " is beside it",
                                labels.stem())
                        : Refusal.imageMissing(written));
    }

    private static Optional<InputFile> beside(InputFile labels, String stem) {
        return NearbyImages.SUFFIXES.stream()
                .flatMap(suffix -> labels.sibling(stem + suffix).stream())
                .findFirst();
    }

    private static Optional<InputFile> only(List<InputFile> candidates, Frame frame) {
        List<InputFile> fitting = candidates.stream()
                .filter(image -> Images.hasSize(
                        image, (width, height) -> frame.fits(width, height) || frame.fits(height, width)))
                .limit(2)
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }
}
