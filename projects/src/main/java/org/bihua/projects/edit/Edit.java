package org.bihua.projects.edit;

import org.bihua.engine.decode.Reading;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Flag;

/**
 * One gesture on a sample, and one step to undo. Lines, and glyphs within their line, count from 0.
 *
 * <p>A glyph that an edit shapes keeps exactly that ink from then on. The model labels it, unless it is confirmed, and
 * reads the rest of the line again around it. {@link Cuts} turns a position or a drawn line into the regions needed.
 */
public sealed interface Edit {
    /** Of the ink of this glyph and the next, this one gets what lies in {@code first} and the next gets the rest. */
    record MoveBoundary(int line, int glyph, Region first) implements Edit {}

    /** Makes two glyphs of one: its ink that lies in {@code first}, and the rest. */
    record Cut(int line, int glyph, Region first) implements Edit {}

    /** Joins this glyph and the next. */
    record Join(int line, int glyph) implements Edit {}

    /** Gives ink to this glyph, from any line or from the noise. A glyph that is left with none goes. */
    record MoveInk(int line, int glyph, Region ink) implements Edit {}

    /** Makes this ink a glyph of the line, wherever the ink was before. */
    record AddGlyph(int line, Region ink) implements Edit {}

    /** Removes a glyph. Its ink becomes noise, so that the model does not read it again. */
    record Delete(int line, int glyph) implements Edit {}

    /** Makes ink noise. */
    record SetAside(Region ink) implements Edit {}

    /** Has noise read as writing again. */
    record TakeBack(Region ink) implements Edit {}

    /** Sets a label, picked or typed, and confirms the glyph. */
    record Label(int line, int glyph, String label) implements Edit {}

    record ConfirmGlyph(int line, int glyph) implements Edit {}

    record ConfirmLine(int line) implements Edit {}

    record ConfirmSample() implements Edit {}

    record Unconfirm(int line, int glyph) implements Edit {}

    /** Snaps the boundaries to a text, now and after each later fix. Blank text drops the transcript. */
    record Transcribe(int line, String text) implements Edit {}

    /** Takes one of the line's other readings. */
    record TakeReading(int line, Reading reading) implements Edit {}

    /** Hands all that is unconfirmed in the line back to the model. */
    record ReadAgain(int line) implements Edit {}

    /** Makes this ink a line of its own, wherever it was before. */
    record AddLine(Region ink, Layout layout) implements Edit {}

    /** Makes two lines of one: its ink that lies in {@code first}, and the rest. */
    record SplitLine(int line, Region first) implements Edit {}

    /** Joins this line and the next. */
    record JoinLines(int line) implements Edit {}

    /** Moves a line to another place in the reading order. */
    record MoveLine(int line, int to) implements Edit {}

    record SetLayout(int line, Layout layout) implements Edit {}

    /** Finds the lines anew, taking the sample as this kind. */
    record SetKind(SampleKind kind) implements Edit {}

    record SetLanguage(Language language) implements Edit {}

    /**
     * Names the glyph's share of this ink as a sub-structure. Other parts give that ink up, and one of the same name
     * that it overlaps is replaced.
     */
    record NamePart(int line, int glyph, String name, Region ink) implements Edit {}

    /** Removes one of the parts that people have named. */
    record RemovePart(int line, int glyph, int part) implements Edit {}

    /** Removes the part that the model proposes, until the glyph's ink or label changes. */
    record DismissPart(int line, int glyph) implements Edit {}

    /** Sets the form and the elements, and so the code. */
    record SetAnalysis(int line, int glyph, Analysis analysis) implements Edit {}

    /** Sets a code that overrules the form and the elements, until they are next set. */
    record TypeCode(int line, int glyph, StrokeCode code) implements Edit {}

    /** Hands the code back to the model. */
    record ResetCode(int line, int glyph) implements Edit {}

    /** Hands the parts back to the model. */
    record ResetParts(int line, int glyph) implements Edit {}

    /** Flags a glyph, in place of any flag that it has. Its ink is held from then on. */
    record SetFlag(int line, int glyph, Flag.Kind kind, String remark) implements Edit {}

    record RemoveFlag(int line, int glyph) implements Edit {}

    /** Confirms what is left, and offers the sample for review. */
    record Submit() implements Edit {}

    /** Confirms what is left, and passes the sample. */
    record Accept() implements Edit {}

    /** Sends the sample back. It is to do, and is not trained on, until it is submitted or accepted. */
    record Return(String remark) implements Edit {}

    /** Brings back the glyphs that held any of this ink in an earlier annotation of the sample, with all their ink. */
    record Restore(Annotation earlier, Region ink) implements Edit {}
}
