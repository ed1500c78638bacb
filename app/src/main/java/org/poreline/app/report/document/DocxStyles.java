package org.poreline.app.report.document;

import java.math.BigInteger;
import java.util.Locale;
import org.apache.poi.xwpf.usermodel.XWPFAbstractNum;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFNumbering;
import org.apache.poi.xwpf.usermodel.XWPFStyle;
import org.apache.poi.xwpf.usermodel.XWPFStyles;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTAbstractNum;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBorder;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTFonts;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTInd;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTLvl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPPrGeneral;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTRPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSpacing;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STBorder;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STLineSpacingRule;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STNumberFormat;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STStyleType;

/** Each {@link Style} as a named style of Word, so that one change there restyles the whole report. */
final class DocxStyles {
    // It has the widths of the PDF's font, so lines break alike.
    private static final String FONT = "Arial";

    private DocxStyles() {}

    static String id(Style style) {
        return style.nameInWord.substring(0, 1).toUpperCase(Locale.ROOT)
                + style.nameInWord.substring(1).replace(" ", "");
    }

    /** Word's unit of length, a twentieth of a point. */
    static BigInteger twips(double points) {
        return BigInteger.valueOf(Math.round(20 * points));
    }

    static String hex(int colour) {
        return String.format(Locale.ROOT, "%06X", colour);
    }

    static void rule(CTBorder border, int colour) {
        border.setVal(STBorder.SINGLE);
        border.setSz(BigInteger.valueOf(4));
        border.setColor(hex(colour));
    }

    static void addTo(XWPFDocument word) {
        XWPFStyles styles = word.createStyles();
        for (Style style : Style.values()) {
            CTStyle xml = CTStyle.Factory.newInstance();
            xml.setStyleId(id(style));
            xml.setType(STStyleType.PARAGRAPH);
            xml.addNewName().setVal(style.nameInWord);
            xml.addNewQFormat();
            paragraph(xml.addNewPPr(), style, word);
            letters(xml.addNewRPr(), style);
            styles.addStyle(new XWPFStyle(xml, styles));
        }
    }

    private static void paragraph(CTPPrGeneral xml, Style style, XWPFDocument word) {
        CTSpacing spacing = xml.addNewSpacing();
        spacing.setBefore(twips(style.before));
        spacing.setAfter(twips(style.after));
        spacing.setLine(twips(style.leading()));
        spacing.setLineRule(STLineSpacingRule.AT_LEAST);
        xml.addNewWidowControl();
        if (style.isHeading()) {
            xml.addNewKeepNext();
            xml.addNewOutlineLvl().setVal(style == Style.SECTION ? BigInteger.ZERO : BigInteger.ONE);
        }
        if (style == Style.SECTION) {
            rule(xml.addNewPBdr().addNewBottom(), Style.BLUE);
        }
        if (style == Style.BULLET) {
            xml.addNewNumPr().addNewNumId().setVal(bullets(word.createNumbering()));
        }
    }

    private static void letters(CTRPr xml, Style style) {
        CTFonts fonts = xml.addNewRFonts();
        fonts.setAscii(FONT);
        fonts.setHAnsi(FONT);
        fonts.setCs(FONT);
        if (style.isBold) {
            xml.addNewB();
            xml.addNewBCs();
        }
        xml.addNewColor().setVal(hex(style.colour));
        BigInteger halfPoints = BigInteger.valueOf(Math.round(2 * style.size));
        xml.addNewSz().setVal(halfPoints);
        xml.addNewSzCs().setVal(halfPoints);
    }

    private static BigInteger bullets(XWPFNumbering numbering) {
        CTAbstractNum list = CTAbstractNum.Factory.newInstance();
        list.setAbstractNumId(BigInteger.ZERO);
        CTLvl level = list.addNewLvl();
        level.setIlvl(BigInteger.ZERO);
        level.addNewNumFmt().setVal(STNumberFormat.BULLET);
        level.addNewLvlText().setVal("•");
        CTInd indent = level.addNewPPr().addNewInd();
        indent.setLeft(twips(Style.BULLET_INDENT));
        indent.setHanging(twips(Style.BULLET_INDENT));
        return numbering.addNum(numbering.addAbstractNum(new XWPFAbstractNum(list, numbering)));
    }
}
