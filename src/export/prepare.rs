//! Makes a page's samples: renders it, crops its tables and encodes the images.

use image::DynamicImage;
use rand::RngExt;

use super::classes::Boxes;
use super::options::ExportOptions;
use super::sample::Sample;
use super::split::split_rng;
use super::target::Subject;
use crate::error::{AtPath, Error, Result};
use crate::files::{Images, encode_jpeg, encode_png, has_extension, last_name};
use crate::ingest::{Medium, SourceFile};
use crate::page::{Page, Rect, Rotation, Table, Turn};
use crate::truth::Truth;

pub(super) const PDF_DPI: u32 = 144;
const JPEG_QUALITY: u8 = 92;

/// The costly part of exporting a page that meets the format's requirements. It depends on no other
/// page, so it can run on any core.
pub(super) fn samples_of(
    truth: Truth,
    split: usize,
    options: &ExportOptions,
) -> Result<Vec<Sample>> {
    let Truth { mut page, document, file, guessed_grid } = truth;
    let target = options.to.definition();
    page.document = Some(last_name(&document).to_owned());
    let mut rng = split_rng(last_name(&document), options.seed);
    // The first number is the split's.
    rng.random::<f32>();
    rng.set_stream(page.source.page.into());
    page.tables.iter_mut().for_each(Table::sort_cells);
    // Ours need no turning and are RGB, so they can be copied, which loses nothing more.
    let is_own_jpeg = page.drawn.is_some()
        && file.as_ref().is_some_and(|it| has_extension(&it.path, Images::Jpeg.extension()));
    let usual = if is_own_jpeg { Images::Jpeg } else { Images::Png };
    let images = if target.needs_jpeg { Images::Jpeg } else { options.images.unwrap_or(usual) };
    let text = |shown: &Page, page: &Page, table| {
        let subject = Subject { shown, page, table, guessed_grid };
        target.text.map_or(Ok(String::new()), |text| text(subject))
    };
    let sample = |page: Page, image, text| {
        let boxes = options.boxes.unwrap_or(Boxes::Text);
        let classes = options.classes(page.crop);
        let document = document.clone();
        Sample { page, number: 0, document, image, images, split, boxes, classes, text }
    };
    let Some(file) = file.filter(|_| options.has_images()) else {
        let alone = |(index, table): (usize, &Table)| {
            let mut alone = Page::new(table_id(&page, index), page.width, page.height, page.dpi);
            alone.source.page = page.source.page;
            alone.tables.push(table.clone());
            sample(alone, Vec::new(), String::new())
        };
        return Ok(page.tables.iter().enumerate().map(alone).collect());
    };
    if !options.crops() {
        let (page, image) = if is_own_jpeg && images == Images::Jpeg {
            (page, std::fs::read(&file.path).at_path(&file.path)?)
        } else {
            let (page, image) = rendered(page, &file)?;
            let image = encode(image, images, page.dpi)?;
            (page, image)
        };
        let text = text(&page, &page, None)?;
        return Ok(vec![sample(page, image, text)]);
    }
    let (page, image) = rendered(page, &file)?;
    let (least, most) = options.padding();
    let mut padding = || [(); 4].map(|()| rng.random_range(least..=most).into());
    let of_table = |index| {
        let (crop, image) = crop(&page, &image, index, padding())?;
        let (text, image) = (text(&crop, &page, Some(index))?, encode(image, images, crop.dpi)?);
        Ok(sample(crop, image, text))
    };
    let tables = 0..page.tables.len();
    tables.filter(|&index| options.can_crop(&page.tables[index], &page)).map(of_table).collect()
}

fn table_id(page: &Page, index: usize) -> String {
    format!("{}_table_{index}", page.id)
}

/// The page in its image's pixels.
fn rendered(mut page: Page, file: &SourceFile) -> Result<(Page, DynamicImage)> {
    let image = file.render(page.source.page, PDF_DPI)?;
    if file.medium()? == Medium::Pdf {
        page = Turn::scaling(PDF_DPI as f32 / page.dpi.unwrap_or(72) as f32).page(page);
        page.dpi = Some(PDF_DPI);
    }
    (page.width, page.height) = (image.width() as f32, image.height() as f32);
    Ok((page, image))
}

/// A JPEG is always RGB, which some loaders assume. A PNG is grey if it has no colour.
fn encode(image: DynamicImage, format: Images, dpi: Option<u32>) -> Result<Vec<u8>> {
    if format == Images::Jpeg {
        return encode_jpeg(&image.into_rgb8().into(), JPEG_QUALITY, None);
    }
    let is_grey = |pixel: &image::Rgb<u8>| pixel[0] == pixel[1] && pixel[1] == pixel[2];
    let grey = !image.color().has_color()
        || image.as_rgb8().is_some_and(|colored| colored.pixels().all(is_grey));
    encode_png(&if grey { image.into_luma8().into() } else { image.into_rgb8().into() }, dpi)
}

/// Table `index` with `padding` on each side, as far as the page has it, and the words in that.
/// A sideways table is turned upright, since formats of structure have level rows.
fn crop(
    page: &Page,
    image: &DynamicImage,
    index: usize,
    padding: [f32; 4],
) -> Result<(Page, DynamicImage)> {
    let bounds = page.tables[index].bounds;
    let area = Rect::new(
        (bounds.x0 - padding[0]).floor(),
        (bounds.y0 - padding[1]).floor(),
        (bounds.x1 + padding[2]).ceil(),
        (bounds.y1 + padding[3]).ceil(),
    )
    .intersection(&page.bounds());
    if area.area() < 1.0 {
        return Err(Error::new("lies off its image")
            .at(format!("page {}, table {index}", page.id))
            .hint("correct its box"));
    }
    let mut crop = Page::new(table_id(page, index), area.width(), area.height(), page.dpi);
    let mut table = page.tables[index].clone();
    let mut kept: Vec<usize> = page
        .words_in(&area)
        .into_iter()
        .filter(|&word| area.contains(&page.words[word].bounds))
        .chain(table.cells.iter().flat_map(|cell| cell.words.clone()))
        .collect();
    kept.sort();
    kept.dedup();
    for word in table.cells.iter_mut().flat_map(|cell| &mut cell.words) {
        *word = kept.partition_point(|other| other < word);
    }
    crop.words = kept.into_iter().map(|word| page.words[word].clone()).collect();
    for (index, rule) in page.rules.iter().map(|rule| rule.intersection(&area)).enumerate() {
        if rule.is_valid() {
            crop.rules.push(rule);
            // The box around a bent rule says little of where it runs.
            crop.rule_polygons.extend(page.mesh.as_ref().and(page.rule_polygons.get(index)));
        }
    }
    crop.mesh = page.mesh.clone();
    crop.fills = page.fills.iter().filter(|fill| area.contains(&fill.bounds)).cloned().collect();
    crop.pixel_aspect = page.pixel_aspect;
    (crop.tables, crop.crop, crop.document) = (vec![table], true, page.document.clone());
    let [x, y, width, height] = [area.x0, area.y0, area.width(), area.height()].map(|it| it as u32);
    let image = image.crop_imm(x, y, width, height);
    let crop = Turn::shifting(-area.x0, -area.y0).page(crop);
    let rotation = Rotation::of_table(&crop.tables[0], &crop);
    let image = match rotation.index() {
        0 => image,
        1 => image.rotate270(),
        2 => image.rotate180(),
        _ => image.rotate90(),
    };
    Ok((rotation.undo_page(crop), image))
}
