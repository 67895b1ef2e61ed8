//! Makes pages in this process: spec, layout, TeX in one batch, labels, pixels, degradation.

use std::collections::BTreeMap;

use image::DynamicImage;

use super::materials::{MaterialPaths, Materials};
use super::recipe::{Content, Keep, Recipe};
use super::timings::{Timings, timed};
use super::watchdog::Deadline;
use crate::error::{Error, Result, Warning};
use crate::generated::page_id;
use crate::page::{Drawn, Page};
use crate::synth::document::{ComposedPage, Composer, OwnTables};
use crate::synth::fonts::Fonts;
use crate::synth::latex::{Marks, MathGlyphs, Sheet, read_sheets};
use crate::synth::layout::Tabulars;
use crate::synth::render::{
    GlyphCache, PdfWriter, PictureCache, Scene, SceneSource, join_pieces, rasterize, to_svg,
};
use crate::synth::spec::{Attempt, Purpose, Sources};

/// Pages per TeX run, which costs as much to start as fifty pages do to set.
pub(super) const MAX_BATCH: usize = 320;
const MAX_ATTEMPTS: u32 = 12;
/// A table's style is the same at every attempt. If TeX keeps setting it other than foreseen, as
/// it may with a user's fonts, later attempts position it instead.
const TABULAR_ATTEMPTS: u32 = 4;

/// The engine keeps a copy of a font for each size that a run uses, so runs with the fonts of more
/// scripts are shorter. This keeps a worker under 500 MB.
pub(super) fn batch_size(fonts: &Fonts) -> usize {
    MAX_BATCH / (1 + fonts.languages().count().div_ceil(2))
}

/// A finished page.
pub(super) struct Rendered {
    pub index: usize,
    pub page: Page,
    pub image: DynamicImage,
    /// The sources that the recipe keeps.
    pub kept: Vec<(Keep, Vec<u8>)>,
}

type Each<'a> = dyn FnMut(Rendered, &mut Timings) -> Result<()> + 'a;

pub(super) struct Renderer {
    pub recipe: Recipe,
    pub materials: Materials,
    math: MathGlyphs,
    glyphs: GlyphCache,
    pictures: PictureCache,
    pdf: PdfWriter,
    pub timings: Timings,
    pub deadline: Deadline,
}

/// A page that is ready for TeX.
pub(super) struct Pending {
    attempt: Attempt,
    /// Without its ink.
    page: Page,
    /// In points.
    size: [f32; 2],
    latex: String,
    marks: Marks,
}

impl Renderer {
    pub(super) fn new(
        recipe: Recipe,
        paths: &MaterialPaths,
        tables: Option<OwnTables>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let materials = Materials::load(&recipe, paths, tables, warnings)?;
        Ok(Self {
            recipe,
            math: MathGlyphs::new(&materials.fonts),
            materials,
            glyphs: GlyphCache::default(),
            pictures: PictureCache::default(),
            pdf: PdfWriter::default(),
            timings: Timings::default(),
            deadline: Deadline::default(),
        })
    }

    /// Hands the pages of `indices` to `each`, in no fixed order. One that fails is drawn again.
    pub(super) fn render(&mut self, indices: &[usize], each: &mut Each) -> Result<()> {
        let seed = self.recipe.seed;
        let mut attempts: Vec<Attempt> =
            indices.iter().map(|&index| Attempt { seed, index, number: 0 }).collect();
        while !attempts.is_empty() {
            let mut time = self.timings.layout;
            let pending = timed(&mut time, || self.compose(&attempts))?;
            self.timings.layout = time;
            attempts.clear();
            for (attempt, fault) in self.typeset(pending, each)? {
                if attempt.number + 1 == MAX_ATTEMPTS {
                    return Err(Error::new(format!("failed {MAX_ATTEMPTS} times, last with: {fault}"))
                        .at(format!("page {}", attempt.index))
                        .hint("give the profile smaller type or more room, raise --dpi, or check the templates"));
                }
                attempts.push(Attempt { number: attempt.number + 1, ..attempt });
            }
        }
        Ok(())
    }

    fn compose(&self, attempts: &[Attempt]) -> Result<Vec<Pending>> {
        let (Materials { fonts, corpora, pictures, tables, templates, .. }, options) =
            (&self.materials, &self.recipe.options);
        let unique = options.content == Content::Unique;
        let sources = Sources { profiles: &self.recipe.profile, fonts, corpora, pictures, unique };
        let mut composer = Composer::new(sources, &options.language, tables);
        let compose = |&attempt: &Attempt| {
            let tabulars =
                if attempt.number < TABULAR_ATTEMPTS { templates.tabulars } else { Tabulars::None };
            self.prepare(composer.page(attempt, tabulars)?, attempt)
        };
        attempts.iter().map(compose).collect()
    }

    /// Writes a page's LaTeX.
    pub(super) fn prepare(&self, composed: ComposedPage, attempt: Attempt) -> Result<Pending> {
        let (Materials { fonts, templates, .. }, dpi) = (&self.materials, self.recipe.options.dpi);
        let ComposedPage { layout, document } = composed;
        let size = [layout.width, layout.height];
        let [width, height] = size.map(|side| (side * dpi as f32 / 72.0).round());
        let mut page = Page::new(page_id(attempt.index), width, height, Some(dpi));
        page.column_style = Some(layout.column_style);
        page.language = Some(layout.language.code().into());
        page.document = document.map(page_id);
        page.drawn = Some(Drawn { attempts: attempt.number + 1, trimmed: layout.trimmed });
        let (latex, marks) = templates.page(layout, attempt.index, fonts)?;
        Ok(Pending { attempt, page, size, latex, marks })
    }

    /// Sets `pages` in one run of TeX, and tells which of them failed.
    pub(super) fn typeset(
        &mut self,
        pages: Vec<Pending>,
        each: &mut Each,
    ) -> Result<Vec<(Attempt, Error)>> {
        let Self { recipe, materials, math, glyphs, pictures, pdf, timings, deadline } = self;
        let Materials { templates, fonts, engine, readable, .. } = &*materials;
        let document =
            templates.document(&pages.iter().map(|page| page.latex.as_str()).collect::<String>());
        let run = || deadline.within(pages.len(), || engine.typeset(&document, readable));
        let xdv = timed(&mut timings.tex, run).map_err(|error| templates.blame(error))?;
        drop(document);

        let mut pending: BTreeMap<usize, Pending> =
            pages.into_iter().map(|page| (page.attempt.index, page)).collect();
        let (options, mut failures) = (&recipe.options, Vec::new());
        let mut finish = |sheet: Sheet| {
            let Some(Pending { attempt, page, size, latex, marks }) =
                sheet.number.and_then(|number| pending.remove(&number))
            else {
                let problem = Error::new("TeX made a page that was not planned");
                return Err(templates
                    .blame(problem.hint("put all material between \\TsPage and \\TsEndPage")));
            };
            let ops = &timed(&mut timings.labels, || join_pieces(sheet.ops));
            let read =
                || marks.pictures.iter().map(|it| pictures.pixels(it)).collect::<Result<Vec<_>>>();
            let pictures = &timed(&mut timings.pixels, read)?;
            let source = SceneSource {
                pictures,
                page,
                ops,
                marks: &marks,
                unique: options.content == Content::Unique,
            };
            let scene = match timed(&mut timings.labels, || Scene::new(source, fonts, glyphs)) {
                Ok(scene) => scene,
                Err(fault) => {
                    failures.push((attempt, fault));
                    return Ok(());
                }
            };
            let mut image = timed(&mut timings.pixels, || rasterize(&scene));
            let source = |&keep: &Keep| match keep {
                Keep::Tex => {
                    Ok((keep, fonts.with_real_paths(templates.document(&latex)).into_bytes()))
                }
                Keep::Svg => Ok((keep, to_svg(&scene).into_bytes())),
                Keep::Pdf => Ok((keep, pdf.write(ops, pictures, size, fonts)?)),
            };
            let kept = timed(&mut timings.files, || {
                options.keep.iter().map(source).collect::<Result<_>>()
            })?;
            let mut page = scene.page;
            if let Some(effects) = &options.degrade {
                let rng = &mut attempt.rng(Purpose::Degradation);
                image = timed(&mut timings.degrade, || {
                    crate::degrade::apply(image, &mut page, effects, rng)
                });
                if let Some(fault) = page.faults().into_iter().next() {
                    failures.push((attempt, fault));
                    return Ok(());
                }
            }
            each(Rendered { index: attempt.index, page, image, kept }, timings)
        };
        read_sheets(&xdv, fonts, math, &mut finish)?;
        failures.extend(
            pending
                .into_values()
                .map(|page| (page.attempt, Error::new("TeX did not make the page"))),
        );
        Ok(failures)
    }
}
