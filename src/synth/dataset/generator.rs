//! Pages in memory, for programs that use the library.

use std::ops::Range;

use super::recipe::Recipe;
use super::renderer::{Renderer, STEP};
use crate::error::Result;
use crate::files::encode_png;
use crate::page::Page;
use crate::synth::profile::Profile;

/// Typesets labelled pages in this process. They equal those of `tablesmith generate`.
///
/// Starting TeX costs as much as fifty pages, so ask for a few hundred at a time. The engine runs
/// one document at a time in a process; to use more cores, use more processes.
///
/// ```
/// let mut generator = tablesmith::Generator::new("financial", 7, 150)?;
/// for generated in generator.pages(0..3)? {
///     assert!(generated.page.faults().is_empty());
///     assert!(generated.png.starts_with(b"\x89PNG"));
/// }
/// # Ok::<(), tablesmith::Error>(())
/// ```
pub struct Generator(Renderer);

/// A page's labels and image.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GeneratedPage {
    /// The labels.
    pub page: Page,
    /// The image, as a PNG file's bytes.
    pub png: Vec<u8>,
}

impl Generator {
    /// `profile` is what `--profile` takes: a file, a built-in name such as `default`, or a mix.
    pub fn new(profile: &str, seed: u64, dpi: u32) -> Result<Self> {
        let warnings = &mut Vec::new();
        let (mut recipe, materials) =
            Recipe::of_profiles(Profile::find_mix(profile, warnings)?, seed);
        recipe.options.dpi = dpi;
        recipe.check()?;
        Ok(Self(Renderer::new(recipe, &materials, None, warnings)?))
    }

    /// The pages with these indices, in order. A page is the same in whatever range it is asked for.
    pub fn pages(&mut self, indices: Range<usize>) -> Result<Vec<GeneratedPage>> {
        let (dpi, mut pages) = (self.0.recipe.options.dpi, std::collections::BTreeMap::new());
        let indices: Vec<usize> = indices.collect();
        self.0.render(indices.chunks(STEP).map(Vec::from), &mut |rendered, _| {
            let png = encode_png(&rendered.image, Some(dpi))?;
            pages.insert(rendered.index, GeneratedPage { png, page: rendered.page });
            Ok(())
        })?;
        Ok(pages.into_values().collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_page_is_the_same_whatever_tex_has_set_before() {
        let mut generator = Generator::new("scientific", 3, 96).unwrap();
        let first = generator.pages(0..24).unwrap();
        for (page, again) in first[12..].iter().zip(generator.pages(12..24).unwrap()) {
            assert!(page.png == again.png, "page {}", page.page.id);
        }
    }
}
