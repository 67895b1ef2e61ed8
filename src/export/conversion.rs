//! One run of `convert`. All truth is read before any is written, since a page's split and the
//! size of the export depend on the other pages.

use std::path::Path;

use super::options::ExportOptions;
use super::prepare::{PDF_DPI, samples_of};
use super::replace::replace_export;
use super::requirements::admit;
use super::sink::Sink;
use super::split::{Size, split_pages};
use super::target::Output;
use crate::error::{Error, Result, Warning};
use crate::files::{
    MEASURED_PAGES, OutputFolder, bytes_under, last_name, most_bytes_for, require_room,
};
use crate::page::Page;
use crate::parallel::map_in_order;
use crate::truth::{Groups, Packed, Spool, Ticket, Ties, Truth};

pub(crate) struct Conversion<'a> {
    options: &'a ExportOptions,
    folder: &'a OutputFolder,
    /// Each page but for its record, which is in `spool`.
    truths: Vec<(Truth, Ticket)>,
    spool: Spool,
    /// The number and the split of each page that is to be written.
    chosen: Vec<(usize, usize)>,
    most_bytes: f64,
    /// Pages that are left out because the format cannot mark their ignored areas.
    with_ignored: usize,
    /// Pages or crops that are left out because their images do not show all of their text.
    with_illegible: usize,
    /// Pages that are left out because they lack the mesh that the format holds.
    without_mesh: usize,
}

impl<'a> Conversion<'a> {
    /// `fail` is told of each page that the format cannot hold.
    pub(crate) fn read(
        pages: impl Iterator<Item = Truth>,
        options: &'a ExportOptions,
        folder: &'a OutputFolder,
        fail: &dyn Fn(Error),
    ) -> Result<Self> {
        let mut with_ignored = 0;
        let pages = pages.filter(|truth| {
            let misleads = !truth.page.ignored.is_empty() && options.shows_ignored_as_background();
            with_ignored += usize::from(misleads);
            !misleads
        });
        let mut without_mesh = 0;
        let pages = pages.filter(|truth| {
            let lacks_mesh = options.to.definition().needs_mesh && truth.page.mesh.is_none();
            without_mesh += usize::from(lacks_mesh);
            !lacks_mesh
        });
        let prepare = |truth| -> Result<(Packed, Truth)> {
            let truth = admit(truth, options)?;
            Ok((Packed::of(&truth.page)?, truth))
        };
        let spool = Spool::within(folder.path())?;
        let (mut truths, mut ties, mut sizes) = (Vec::new(), Vec::new(), Vec::new());
        let (mut most_bytes, mut with_illegible) = (0.0, 0);
        for prepared in map_in_order(pages, prepare) {
            let Ok((packed, mut truth)) = prepared.map_err(fail) else { continue };
            let page = std::mem::replace(&mut truth.page, Page::new("", 0.0, 0.0, None));
            let (tables, samples) = if options.crops() {
                let crops = page.tables.iter().filter(|it| options.can_crop(it, &page)).count();
                with_illegible += page.tables.len() - crops;
                (crops, crops)
            } else {
                let is_left_out = !options.can_show_whole(&page);
                with_illegible += usize::from(is_left_out);
                (page.tables.len(), usize::from(!is_left_out))
            };
            if samples == 0 {
                continue;
            }
            // By the document's own name, so that a split does not depend on where the files lie.
            ties.push(Ties::of(&page, last_name(&truth.document)));
            sizes.push(Size { samples, tables });
            most_bytes += most_bytes_of(&page);
            truths.push((truth, spool.put_packed(packed)?));
        }
        let splits = split_pages(&Groups::of(&ties), &sizes, options.split(), options.seed);
        let chosen = (0..).zip(splits).filter_map(|(page, split)| Some((page, split?))).collect();
        Ok(Self {
            options,
            folder,
            truths,
            spool,
            chosen,
            most_bytes,
            with_ignored,
            with_illegible,
            without_mesh,
        })
    }

    /// The pages that will be written.
    pub(crate) fn pages(&self) -> usize {
        self.chosen.len()
    }

    /// A warning for each reason for which pages are left out.
    pub(crate) fn left_out(&self) -> Vec<Warning> {
        let mut warnings = Vec::new();
        let mut warn = |count: usize, reason: &str, hint: &str| {
            let warning = Error::new(format!("{count} pages are left out, as {reason}")).hint(hint);
            warnings.extend((count > 0).then_some(warning));
        };
        warn(
            self.with_ignored,
            "this format cannot mark their ignored areas",
            "--crop or --to records keeps their tables",
        );
        warn(
            self.without_mesh,
            "they have no mesh",
            "only the photographs of --degrade bent and --degrade screen have one",
        );
        warn(
            self.truths.len() - self.chosen.len(),
            "each shows tables of yours that belong to different splits",
            "other pages show those tables, and --split 1,0,0 keeps every page",
        );
        if self.with_illegible > 0 {
            let samples = if self.options.crops() { "tables" } else { "pages" };
            let count = self.with_illegible;
            let warning = Error::new(format!(
                "{count} {samples} are left out, as their images do not show all of their text"
            ));
            warnings.push(warning.hint("a format of boxes, such as coco, keeps them"));
        }
        warnings
    }

    /// Refuses an export that will not fit its disk.
    pub(crate) fn require_room(&self) -> Result<()> {
        let measure = || {
            let staging = self.folder.staging()?;
            let step = self.pages().div_ceil(MEASURED_PAGES);
            let measured: Vec<_> = self.chosen.iter().copied().step_by(step).collect();
            // A page that fails is told of when it is written.
            self.export(&measured, staging.path(), &|| {}, &drop)?;
            Ok(bytes_under(staging.path()) as f64 / measured.len() as f64)
        };
        let advice = "free some space, choose another disk or, for scans in PNG, add --images jpeg";
        require_room(self.folder.path(), self.pages(), self.most_bytes, measure, advice)
    }

    /// Gives the samples by split. The folder changes only when the export is whole, so an old
    /// export in it may even be the input. `progress` is called once per page.
    pub(crate) fn write(&self, progress: &dyn Fn(), fail: &dyn Fn(Error)) -> Result<[usize; 3]> {
        let staging = self.folder.staging()?;
        let counts = self.export(&self.chosen, staging.path(), progress, fail)?;
        if counts == [0; 3] {
            return Err(Error::new("there are no pages to export")
                .hint("see to any errors above, or else give truth with images, and with tables if they are to be cropped"));
        }
        replace_export(self.folder.path(), staging)?;
        Ok(counts)
    }

    /// Writes `pages` into an empty `folder`, and gives the samples by split.
    fn export(
        &self,
        pages: &[(usize, usize)],
        folder: &Path,
        progress: &dyn Fn(),
        fail: &dyn Fn(Error),
    ) -> Result<[usize; 3]> {
        let options = self.options;
        let target = options.to.definition();
        let mut writer = (target.writer)();
        let mut output = Output {
            sink: Sink::new(folder)?,
            names: Default::default(),
            arguments: options.image_arguments(),
            counts: [0; 3],
            classes: options.classes(options.crop),
        };
        let prepare = |&(number, split): &(usize, usize)| {
            let (truth, ticket) = &self.truths[number];
            samples_of(Truth { page: self.spool.get(*ticket)?, ..truth.clone() }, split, options)
        };
        for samples in map_in_order(pages.iter(), prepare) {
            for mut sample in samples.map_err(fail).unwrap_or_default() {
                output.add(&mut sample, target)?;
                writer.write(&mut output, &sample)?;
            }
            progress();
        }
        writer.finish(&mut output)?;
        output.sink.finish()?;
        Ok(output.counts)
    }
}

/// A PDF's page is rendered larger than its record says.
fn most_bytes_of(page: &Page) -> f64 {
    let scale = (f64::from(PDF_DPI) / f64::from(page.dpi.unwrap_or(PDF_DPI))).max(1.0);
    let pixels = f64::from(page.width) * f64::from(page.height) * scale * scale;
    most_bytes_for(pixels)
}
