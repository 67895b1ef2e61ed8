//! Makes pages in this process: draws each, has it typeset, and draws it again if it fails.

use super::materials::{MaterialPaths, Materials};
use super::recipe::{Content, Recipe};
use super::timings::{Timings, timed};
use super::typesetter::{Each, Failure, Pending, Typesetter};
use crate::error::{Error, Result, Warning};
use crate::synth::document::{Composer, OwnTables};
use crate::synth::layout::Tabulars;
use crate::synth::spec::{Attempt, Sources, Subjects};

/// Pages that TeX is given at a time: enough to keep it in the cache, and few enough to hold.
pub(super) const STEP: usize = 16;
const MAX_ATTEMPTS: u32 = 12;
/// A table's style is the same at every attempt. If TeX keeps setting it other than foreseen, as
/// it may with a user's fonts, later attempts position it instead.
const TABULAR_ATTEMPTS: u32 = 4;

pub(super) struct Renderer {
    pub recipe: Recipe,
    pub materials: Materials,
    pub typesetter: Typesetter,
}

impl Renderer {
    pub(super) fn new(
        recipe: Recipe,
        paths: &MaterialPaths,
        tables: Option<OwnTables>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let materials = Materials::load(&recipe, paths, tables, warnings)?;
        Ok(Self { recipe, materials, typesetter: Typesetter::default() })
    }

    /// Hands the pages of each request, which are different indices and at least one, to `each` in
    /// no fixed order. Only then does it ask for the next, and TeX waits for that without ending.
    pub(super) fn render(
        &mut self,
        requests: impl Iterator<Item = Vec<usize>>,
        each: &mut Each,
    ) -> Result<()> {
        let Self { recipe: Recipe { seed, profile, options }, materials, typesetter } = self;
        let Materials { fonts, corpora, pictures, genres, tables, .. } = &*materials;
        let unique = options.content == Content::Unique;
        let subjects = Subjects { genres, asked: options.genres.as_ref() };
        let sources = Sources {
            profiles: profile,
            fonts,
            corpora,
            pictures,
            unique,
            vary: options.vary,
            subjects,
        };
        let mut composer = Composer::new(sources, &options.language, tables);
        let mut compose = |attempt: Attempt| {
            let tabulars =
                if attempt.number < TABULAR_ATTEMPTS { Tabulars::All } else { Tabulars::None };
            Pending::new(composer.page(attempt, tabulars)?, attempt, materials, options.dpi)
        };
        let (mut requests, mut left_over) = (requests.fuse().peekable(), Vec::new());
        while !left_over.is_empty() || requests.peek().is_some() {
            let next = &mut |mut failures: Vec<Failure>, timings: &mut Timings| {
                failures.append(&mut left_over);
                let mut attempts = failures.into_iter().map(again).collect::<Result<Vec<_>>>()?;
                if attempts.is_empty() {
                    let indices = requests.next().into_iter().flatten();
                    attempts.extend(indices.map(|index| Attempt { seed: *seed, index, number: 0 }));
                }
                timed(&mut timings.layout, || attempts.into_iter().map(&mut compose).collect())
            };
            left_over = typesetter.run(materials, options, next, each)?;
        }
        Ok(())
    }
}

fn again((attempt, fault): Failure) -> Result<Attempt> {
    if attempt.number + 1 == MAX_ATTEMPTS {
        let problem = Error::new(format!("failed {MAX_ATTEMPTS} times, last with: {fault}"));
        let hint =
            "give the profile smaller type or more room, raise --dpi, or check the templates";
        return Err(problem.at(format!("page {}", attempt.index)).hint(hint));
    }
    Ok(Attempt { number: attempt.number + 1, ..attempt })
}
