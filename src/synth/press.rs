//! Makes pages in this process: plan, typeset in one batch, label, paint, degrade.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use image::DynamicImage;
use serde::{Deserialize, Serialize};

use super::ink::{GlyphCache, Scene, rasterize};
use super::materials::{MaterialPaths, Materials};
use super::plan::{Draw, PagePlan, plan_page};
use super::recipe::{Content, Recipe};
use super::tex::{Sheet, read_sheets};
use super::watchdog::Deadline;
use crate::error::{Error, Result, Warning};
use crate::generated::page_id;
use crate::page::{Drawn, Page};

/// Pages per TeX run, which costs as much to start as fifty pages do to set.
pub(super) const MAX_BATCH: usize = 320;
const MAX_ATTEMPTS: u32 = 12;

/// Where the time went.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Timings {
    pub plan: Duration,
    pub tex: Duration,
    pub labels: Duration,
    pub pixels: Duration,
    pub degrade: Duration,
    pub png: Duration,
    pub files: Duration,
}

impl Timings {
    pub(crate) fn stages(mut self) -> [(&'static str, Duration); 7] {
        self.stages_mut().map(|(name, time)| (name, *time))
    }

    pub(super) fn add(&mut self, other: &Self) {
        self.stages_mut()
            .into_iter()
            .zip(other.stages())
            .for_each(|((_, total), (_, time))| *total += time);
    }

    fn stages_mut(&mut self) -> [(&'static str, &mut Duration); 7] {
        let Self { plan, tex, labels, pixels, degrade, png, files } = self;
        [
            ("plan", plan),
            ("tex", tex),
            ("labels", labels),
            ("pixels", pixels),
            ("degrade", degrade),
            ("png", png),
            ("files", files),
        ]
    }
}

pub(super) fn timed<T>(total: &mut Duration, work: impl FnOnce() -> T) -> T {
    let start = Instant::now();
    let result = work();
    *total += start.elapsed();
    result
}

/// A finished page and what it was made from.
pub(super) struct Printed<'a> {
    pub index: usize,
    pub page: Page,
    pub image: DynamicImage,
    pub scene: &'a Scene,
    pub latex: &'a dyn Fn() -> String,
}

pub(super) struct Press {
    pub recipe: Recipe,
    materials: Materials,
    glyphs: GlyphCache,
    pub timings: Timings,
    pub deadline: Deadline,
}

/// A page that has been sent to TeX.
struct Pending {
    draw: Draw,
    plan: PagePlan,
    latex: String,
}

impl Press {
    pub(super) fn new(
        recipe: Recipe,
        paths: &MaterialPaths,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let materials = Materials::load(paths, warnings)?;
        Ok(Self {
            recipe,
            materials,
            glyphs: GlyphCache::default(),
            timings: Timings::default(),
            deadline: Deadline::default(),
        })
    }

    /// Hands the pages of `indices` to `each`, in no fixed order. One that fails is drawn again.
    pub(super) fn print(
        &mut self,
        indices: &[usize],
        each: &mut dyn FnMut(Printed, &mut Timings) -> Result<()>,
    ) -> Result<()> {
        let mut draws: Vec<Draw> = indices
            .iter()
            .map(|&index| Draw { seed: self.recipe.seed, index, attempt: 0 })
            .collect();
        while !draws.is_empty() {
            let failures = self.print_once(&draws, each)?;
            if let Some((draw, fault)) =
                failures.iter().find(|(draw, _)| draw.attempt + 1 == MAX_ATTEMPTS)
            {
                let error = Error::new(format!("failed {MAX_ATTEMPTS} times, last with: {fault}"))
                    .at(format!("page {}", draw.index));
                return Err(error.hint("give the profile smaller type or more room, raise --dpi, or check the templates"));
            }
            draws = failures
                .into_iter()
                .map(|(draw, _)| Draw { attempt: draw.attempt + 1, ..draw })
                .collect();
        }
        Ok(())
    }

    fn print_once(
        &mut self,
        draws: &[Draw],
        each: &mut dyn FnMut(Printed, &mut Timings) -> Result<()>,
    ) -> Result<Vec<(Draw, Error)>> {
        let Self { recipe, materials, glyphs, timings, deadline } = self;
        let unique = recipe.options.content == Content::Unique;
        let prepare = |&draw: &Draw| {
            let plan = plan_page(&recipe.profile, materials, unique, draw);
            let latex = materials.templates.page(&plan, draw.index, &materials.fonts)?;
            Ok((draw.index, Pending { draw, plan, latex }))
        };
        let mut pending: BTreeMap<usize, Pending> =
            timed(&mut timings.plan, || draws.iter().map(prepare).collect::<Result<_>>())?;
        let document = materials
            .templates
            .document(&pending.values().map(|page| page.latex.as_str()).collect::<String>());
        let typeset = || {
            deadline
                .within(draws.len(), || materials.engine.typeset(&document, &materials.readable))
        };
        let xdv =
            timed(&mut timings.tex, typeset).map_err(|error| materials.templates.blame(error))?;

        let mut failures = Vec::new();
        let mut finish = |sheet: Sheet| {
            let Some(Pending { draw, plan, latex }) =
                sheet.number.and_then(|number| pending.remove(&number))
            else {
                return Err(materials.templates.blame(
                    Error::new("TeX made a page that was not planned")
                        .hint("put all material between \\TsPage and \\TsEndPage"),
                ));
            };
            let mut scene = match timed(&mut timings.labels, || {
                Scene::new(sheet, &plan, recipe.options.dpi, unique, &materials.fonts, glyphs)
            }) {
                Ok(scene) => scene,
                Err(fault) => {
                    failures.push((draw, fault));
                    return Ok(());
                }
            };
            let mut image = timed(&mut timings.pixels, || rasterize(&scene));
            let blank = Page::new("", scene.page.width, scene.page.height, None);
            let mut page = std::mem::replace(&mut scene.page, blank);
            page.id = page_id(draw.index);
            page.drawn = Some(Drawn { attempts: draw.attempt + 1, trimmed: plan.trimmed });
            if let Some(effects) = &recipe.options.degrade {
                image = timed(&mut timings.degrade, || {
                    crate::degrade::apply(image, &mut page, effects, &mut draw.degradation_rng())
                });
                if let Some(fault) = page.faults().into_iter().next() {
                    failures.push((draw, fault));
                    return Ok(());
                }
            }
            each(
                Printed {
                    index: draw.index,
                    page,
                    image,
                    scene: &scene,
                    latex: &|| materials.templates.document(&latex),
                },
                timings,
            )
        };
        read_sheets(&xdv, &materials.fonts, &mut finish)?;
        failures.extend(
            pending.into_values().map(|page| (page.draw, Error::new("TeX did not make the page"))),
        );
        Ok(failures)
    }
}
