//! PDFs written by hand.

use image::{DynamicImage, GrayImage};

use crate::files::file_of;
use crate::ingest::ReadOptions;
use crate::ingest::pdf::render;
use crate::page::Page;

/// Objects from number 1: the catalogue, the page tree, the fonts, then each page's content and
/// dictionary. A page is 400 points square, and `/F` is Helvetica, which is not embedded.
pub(crate) struct Pdf(Vec<Vec<u8>>);

impl Pdf {
    pub(crate) fn of(contents: &[&str]) -> Self {
        Self::with_entries("/MediaBox[0 0 400 400]", contents)
    }

    fn with_entries(entries: &str, contents: &[&str]) -> Self {
        let kids: String =
            (0..contents.len()).map(|page| format!("{} 0 R ", 5 + 2 * page)).collect();
        let mut pdf = Self(Vec::new());
        pdf.add("<</Type/Catalog/Pages 2 0 R>>");
        pdf.add(format!("<</Type/Pages/Kids[{kids}]/Count {}>>", contents.len()));
        pdf.add("<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>");
        for content in contents {
            let content = pdf.add(stream("", content));
            pdf.add(format!("<</Type/Page/Parent 2 0 R{entries}/Contents {content} 0 R/Resources<</Font 3 0 R>>>>"));
        }
        pdf
    }

    pub(super) fn add(&mut self, object: impl Into<Vec<u8>>) -> usize {
        self.0.push(object.into());
        self.0.len()
    }

    /// The number of the content stream of a page, from 0.
    pub(super) fn content_of(&self, page: usize) -> usize {
        4 + 2 * page
    }

    pub(super) fn replace(&mut self, number: usize, object: impl Into<Vec<u8>>) {
        self.0[number - 1] = object.into();
    }

    /// Adds entries to the catalogue, to the first page, and to that page's resources. The first
    /// object that is added to a file of one page is number 6.
    pub(super) fn with(mut self, catalogue: &str, page: &str, resources: &str) -> Self {
        self.0[0].splice(2..2, catalogue.bytes());
        let entries = String::from_utf8_lossy(&self.0[4]);
        self.0[4] =
            entries.replace("/Resources<<", &format!("{page}/Resources<<{resources}")).into();
        self
    }

    /// Adds a form XObject of the page's size and fonts.
    pub(super) fn add_form(&mut self, entries: &str, content: &str) -> usize {
        let entries = format!("/Subtype/Form/BBox[0 0 400 400]/Resources<</Font 3 0 R>>{entries}");
        self.add(stream(&entries, content))
    }

    /// Gives it a structure tree with these elements. Its first page is object 5, and its second 7.
    pub(crate) fn with_tags(mut self, elements: &str) -> Self {
        let root = format!("/StructTreeRoot<</RoleMap<</Grid/Table>>/K[{elements}]>>");
        self.0[0].splice(2..2, root.into_bytes());
        self
    }

    /// Adds the font `/G` with these entries.
    pub(crate) fn with_font(mut self, entries: &str) -> Self {
        self.0[2].splice(2..2, format!("/G<</Type/Font{entries}>>").into_bytes());
        self
    }

    /// `/G` draws Courier's letters from `a` on, and says that they are `texts`.
    pub(crate) fn with_texts(mut self, texts: &[&str]) -> Self {
        let hex =
            |text: &str| text.encode_utf16().map(|unit| format!("{unit:04x}")).collect::<String>();
        let pair = |(code, text): (u32, &&str)| format!("<{code:02x}> <{}>\n", hex(text));
        let pairs: String = (0x61..).zip(texts).map(pair).collect();
        let map = format!(
            "begincmap 1 begincodespacerange <00> <ff> endcodespacerange {} beginbfchar\n{pairs}endbfchar endcmap",
            texts.len()
        );
        let map = self.add(stream("", map));
        self.with_font(&format!("/Subtype/Type1/BaseFont/Courier/ToUnicode {map} 0 R"))
    }

    /// `/G` is a subset without any map of its characters, whose glyphs are boxes of these heights.
    pub(crate) fn with_subset(mut self, glyphs: &[(u16, [i16; 2])]) -> Self {
        let program = self.add(stream("", true_type(glyphs)));
        self.with_font(&format!(
            "/Subtype/Type0/BaseFont/ABCDEF+Plain/Encoding/Identity-H/DescendantFonts[<</Subtype/CIDFontType2\
             /DW 600/FontDescriptor<</FontFile2 {program} 0 R>>>>]"
        ))
    }

    pub(crate) fn bytes(&self) -> Vec<u8> {
        let (mut bytes, count) = (b"%PDF-1.4\n".to_vec(), self.0.len() + 1);
        let mut index = format!("xref\n0 {count}\n0000000000 65535 f \n");
        for (object, number) in self.0.iter().zip(1..) {
            index += &format!("{:010} 00000 n \n", bytes.len());
            bytes.extend([format!("{number} 0 obj\n").as_bytes(), object, b"\nendobj\n"].concat());
        }
        let start = bytes.len();
        index += &format!("trailer<</Size {count}/Root 1 0 R>>\nstartxref\n{start}\n%%EOF");
        [bytes, index.into_bytes()].concat()
    }
}

pub(super) fn stream(entries: &str, data: impl AsRef<[u8]>) -> Vec<u8> {
    let head = format!("<<{entries}/Length {}>>stream\n", data.as_ref().len());
    [head.as_bytes(), data.as_ref(), b"\nendstream"].concat()
}

/// A font of 100 glyphs, 600 of 1,000 units wide. Those listed are boxes from a bottom to a top.
fn true_type(glyphs: &[(u16, [i16; 2])]) -> Vec<u8> {
    let (mut glyf, mut loca): (Vec<i16>, _) = (Vec::new(), vec![0]);
    for number in 0..100 {
        if let Some(&(_, [bottom, top])) = glyphs.iter().find(|glyph| glyph.0 == number) {
            glyf.extend([1, 50, bottom, 550, top, 3, 0, 0x0101, 0x0101]);
            glyf.extend([50, 0, 500, 0, bottom, top - bottom, 0, bottom - top]);
        }
        loca.push(glyf.len() as i16);
    }
    let padded = |start: &[i16], length: usize| [start, &vec![0; length - start.len()]].concat();
    let tables = [
        (b"glyf", glyf),
        (b"head", padded(&[1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 0, 1000], 27)),
        (b"hhea", [padded(&[1], 17), vec![100]].concat()),
        (b"hmtx", [600, 50].repeat(100)),
        (b"loca", loca),
        (b"maxp", padded(&[1, 0, 100, 4, 1], 16)),
    ];
    let (mut font, mut data) = (vec![0, 1, 0, 0, 0, 6, 0, 0, 0, 0, 0, 0], Vec::new());
    for (tag, table) in tables {
        let place = [0, 12 + 6 * 16 + data.len() as u32, 2 * table.len() as u32];
        font.extend(tag.iter().copied().chain(place.into_iter().flat_map(u32::to_be_bytes)));
        data.extend(table.into_iter().flat_map(i16::to_be_bytes));
    }
    [font, data].concat()
}

/// Its pages and warnings.
pub(super) fn read(pdf: &Pdf) -> (Vec<Page>, Vec<String>) {
    let document = ReadOptions::default().read(file_of(pdf.bytes())).unwrap();
    (document.pages, document.warnings.iter().map(ToString::to_string).collect())
}

pub(super) fn first_page(pdf: &Pdf) -> Page {
    read(pdf).0.remove(0)
}

pub(super) fn page_with(content: &str) -> Page {
    first_page(&Pdf::of(&[content]))
}

/// The words of its first page, with `?` for one that has no text.
pub(super) fn text_of(pdf: &Pdf) -> String {
    let words = first_page(pdf).words;
    words.iter().map(|word| word.text.as_deref().unwrap_or("?")).collect::<Vec<_>>().join(" ")
}

/// A page of 200 × 100 points.
pub(super) fn page_of(entries: &str, content: &str) -> (Page, Vec<String>) {
    let (mut pages, warnings) =
        read(&Pdf::with_entries(&format!("/MediaBox[0 0 200 100]{entries}"), &[content]));
    (pages.remove(0), warnings)
}

/// Six rows of three columns.
pub(crate) fn table() -> String {
    let rows = [
        ["Fruit sold", "Crates", "Weight"],
        ["Red apples", "412", "8,240"],
        ["Late pears", "96", "1,728"],
        ["Blue plums", "230", "2,760"],
        ["Dried figs", "58", "464"],
        ["Sour cherries", "171", "1,539"],
    ];
    let row = |(row, [a, b, c]): (usize, [&str; 3])| {
        let y = 200 - 16 * row;
        format!("BT /F 10 Tf 50 {y} Td ({a}) Tj 100 0 Td ({b}) Tj 80 0 Td ({c}) Tj ET\n")
    };
    rows.into_iter().enumerate().map(row).collect()
}

/// The pixels of a page with this `content`, two to a point.
pub(crate) fn printed(content: &str) -> GrayImage {
    let file = file_of(Pdf::of(&[content]).bytes());
    DynamicImage::from(render(file.path(), None, 1, 144).unwrap()).into_luma8()
}

/// Of six lines of five numbers.
pub(crate) fn printed_numbers() -> GrayImage {
    let number = |index: usize| {
        let (x, y) = (30 + 70 * (index % 5), 340 - 45 * (index / 5));
        format!("BT /F 16 Tf {x} {y} Td ({}) Tj ET ", 2345 + 233 * index)
    };
    printed(&String::from_iter((0..30).map(number)))
}

/// The content that paints `image` on the unit square.
pub(crate) fn inline(image: &GrayImage) -> String {
    let pixels = String::from_iter(image.iter().map(|grey| format!("{grey:02x}")));
    format!("BI /W {}/H {}/BPC 8/CS/G/F/AHx ID {pixels}> EI", image.width(), image.height())
}

pub(crate) fn scan() -> String {
    inline(&printed_numbers())
}
