use crate::ingest::ReadOptions;
use crate::page::{Rect, Word};

/// The same word on a page of 600 × 800 pixels at 200 dpi.
pub(crate) const SAMPLES: [&str; 6] = [
    "<html><meta charset=utf-8><body><div class='ocr_page' title='image x; bbox 0 0 600 800'><br>\
     <span class='ocrx_word' title='bbox 100 200 500 300; x_wconf 9'><b>R&amp;<span>D</span></b>&nbsp;</span></div></body></html>",
    "level\n1\t1\t0\t0\t0\t0\t0\t0\t300\t400\t-1\t\n5\t1\t1\t1\t1\t1\t50\t100\t200\t50\t96\tR&D\n",
    "<alto><Page WIDTH='60'><String CONTENT='R&amp;D' HPOS='10' VPOS='20' WIDTH='40' HEIGHT='10'/></Page></alto>",
    "<alto><MeasurementUnit>inch1200</MeasurementUnit><Page>\
     <String CONTENT='R&amp;D' HPOS='600' VPOS='1200' WIDTH='2400' HEIGHT='600'/></Page></alto>",
    "<alto><MeasurementUnit>mm10</MeasurementUnit><Page>\
     <String CONTENT='R&amp;D' HPOS='127' VPOS='254' WIDTH='508' HEIGHT='127'/></Page></alto>",
    "<alto><MeasurementUnit>mm10</MeasurementUnit><Page><PrintSpace HPOS='0' VPOS='0' WIDTH='762' HEIGHT='1016'>\
     <String CONTENT='R&amp;D' HPOS='127' VPOS='254' WIDTH='508' HEIGHT='127'/></PrintSpace></Page></alto>",
];

fn read(ocr: &str, dpi: Option<u32>) -> Result<Vec<Word>, String> {
    let folder = tempfile::tempdir().unwrap();
    let (image, words) = (folder.path().join("a.png"), folder.path().join("a.ocr"));
    let paper = image::GrayImage::from_pixel(600, 800, image::Luma([255])).into();
    std::fs::write(&image, crate::files::encode_png(&paper, dpi).unwrap()).unwrap();
    std::fs::write(&words, ocr).unwrap();
    let document = ReadOptions { words: Some(words), ..ReadOptions::default() }.read(image);
    document.map(|mut document| document.pages.remove(0).words).map_err(|error| error.to_string())
}

#[test]
fn every_format_and_unit_gives_the_same_word() {
    for sample in SAMPLES {
        let [word] = read(sample, Some(200)).unwrap().try_into().unwrap();
        assert_eq!(word.text.as_deref(), Some("R&D"), "{sample}");
        assert!(word.bounds.iou(&Rect::new(100.0, 200.0, 500.0, 300.0)) > 0.999, "{sample}");
    }
}

#[test]
fn every_format_gives_its_confidence_from_0_to_1() {
    let alto = SAMPLES[2].replace("<String", "<String WC='0.5'");
    let unknown = SAMPLES[1].replace("\t96\t", "\t-1\t");
    let confidence = |sample| read(sample, Some(200)).unwrap()[0].text_confidence;
    let found = [SAMPLES[0], SAMPLES[1], &alto, SAMPLES[2], &unknown].map(confidence);
    assert_eq!(found, [Some(0.09), Some(0.96), Some(0.5), None, None]);
}

#[test]
fn a_unit_of_length_needs_a_resolution_or_the_size_of_the_page() {
    assert!(read(SAMPLES[4], None).unwrap_err().contains("a.ocr: page 1: has no size"));
    assert_eq!(read(SAMPLES[5], None).unwrap()[0].bounds.x1.round(), 500.0);
}

#[test]
fn words_that_are_not_there_or_of_another_page_are_refused() {
    let turned = SAMPLES[0].replace("600 800", "800 600");
    for (ocr, fault) in [
        ("<PcGts><Page><Word/></Page></PcGts>", "gives no words"),
        ("<div class='ocr_page'><span class='ocr_line'>A line</span></div>", "gives no words"),
        (&turned, "is 800 × 600, and the document's is 600 × 800"),
        (&SAMPLES[0].replace("</body>", ""), "is cut short"),
    ] {
        assert!(read(ocr, None).unwrap_err().contains(fault), "{ocr}");
    }
}
