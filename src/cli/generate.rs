//! `tablesmith generate`.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Instant;

use super::Console;
use crate::api::generate::GenerateOptions;
use crate::error::{Error, Result};
use crate::files::Images;
use crate::synth::{Content, Job, Keep, Shard};

/// Small type is still sharp at this, and sensor noise is mostly gone.
const JPEG_QUALITY: u8 = 85;

/// Generate pages with exact labels for their tables, cells and words.
///
/// The same command resumes a run that was killed, and a larger -n extends a finished one.
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  tablesmith generate -n 5000 -o pages --profile government:3,financial:1 --degrade scan"
)]
pub(super) struct Arguments {
    /// How many pages the dataset holds.
    #[arg(short = 'n', long = "pages", default_value_t = 100, value_parser = clap::value_parser!(u32).range(1..=100_000_000))]
    pages: u32,
    /// The dataset's folder.
    #[arg(short, long, default_value = "output/pages", value_name = "DIR")]
    output: PathBuf,
    /// What the pages look like: a profile file, a built-in name (default, report, office, journal, typescript, invoice, statement, receipt,
    /// delivery-note, form, slides, spreadsheet, scientific, financial, filing, government, wang), or a mix such as a:3,b:1.
    #[arg(long, default_value = "default", value_name = "FILE|NAME")]
    profile: String,
    /// What the tables say: a genre that `tablesmith genres` lists, a .yaml file of your own, or a mix such as a:3,b:1 [default: the profile's].
    #[arg(long, value_name = "NAME[:WEIGHT],...")]
    genre: Option<String>,
    /// The text's language: en, de, fr, es, ru, zh, ja, ar or hi, or a mix such as en:3,de:1 [default: the profile's, or en].
    #[arg(long, value_name = "CODE")]
    language: Option<String>,
    /// Another seed gives other pages.
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Pixels per inch, from 72 to 600 [default: the profile's, or 150].
    #[arg(long)]
    dpi: Option<u32>,
    /// Worker processes [default: one per core].
    #[arg(short, long)]
    jobs: Option<NonZeroUsize>,
    /// Share the work among N machines: make only every Nth page, starting with page I (from 0).
    #[arg(long, default_value = "0/1", value_name = "I/N")]
    shard: Shard,
    /// What fills the cells.
    #[arg(long, value_enum, default_value = "realistic")]
    content: Content,
    /// Make pages look scanned, faxed or photographed: none, scan, fax, photo, bent, screen, or a JSON file of effects [default: the profile's, or none].
    #[arg(long, value_name = "EFFECTS")]
    degrade: Option<String>,
    /// The images' format. JPEG saves most on degraded pages.
    #[arg(long, value_enum, default_value = "png")]
    images: Images,
    /// The quality of JPEG images, from 1 to 100 [default: 85].
    #[arg(long, value_parser = clap::value_parser!(u8).range(1..=100))]
    quality: Option<u8>,
    /// Also write each page in these formats, each in a folder of its name.
    #[arg(long, value_enum, value_delimiter = ',')]
    keep: Vec<Keep>,
    /// Your own text: a file, or a folder of .txt and .md files. May be repeated.
    #[arg(long, value_name = "PATH")]
    corpus: Vec<PathBuf>,
    /// Your own tables, which replace all others: a CSV, HTML, JATS, Markdown, XLSX or page record
    /// file, or a folder of them. May be repeated.
    #[arg(long, value_name = "PATH")]
    tables: Vec<PathBuf>,
    /// Give your tables new values of the same forms each time, and keep their headings and sums.
    #[arg(long)]
    vary: bool,
    /// Your own photographs and logos: an image, or a folder of them. A logo has "logo" in its name
    /// or its folder's. May be repeated.
    #[arg(long, value_name = "PATH")]
    pictures: Vec<PathBuf>,
    /// Your own fonts: an OpenType or TrueType file, or a folder of them. May be repeated.
    #[arg(long, value_name = "PATH")]
    fonts: Vec<PathBuf>,
    /// A folder with your own preamble.tex or page.tex (see `tablesmith templates`).
    #[arg(long, value_name = "DIR")]
    templates: Option<PathBuf>,
    /// A TeX tree to use in place of the wheel's or the system's. May be repeated.
    #[arg(long, value_name = "DIR")]
    tex_dir: Vec<PathBuf>,
    /// Print how long each stage took, in milliseconds a page.
    #[arg(long)]
    timings: bool,
    /// Print what the Python module needs to start workers, and make no page.
    #[arg(long, hide = true)]
    describe: bool,
}

pub(super) fn run(arguments: Arguments, console: &Console) -> Result<()> {
    if arguments.images == Images::Png && arguments.quality.is_some() {
        return Err(Error::usage("PNG images have no quality")
            .hint("add --images jpeg, or leave --quality out"));
    }
    let options = GenerateOptions {
        profile: Some(arguments.profile),
        genre: arguments.genre,
        vary: arguments.vary,
        seed: arguments.seed,
        dpi: arguments.dpi,
        language: arguments.language,
        degrade: arguments.degrade,
        unique_content: arguments.content == Content::Unique,
        keep_tex: arguments.keep.contains(&Keep::Tex),
        keep_svg: arguments.keep.contains(&Keep::Svg),
        keep_pdf: arguments.keep.contains(&Keep::Pdf),
        corpus: arguments.corpus,
        tables: arguments.tables,
        pictures: arguments.pictures,
        fonts: arguments.fonts,
        templates: arguments.templates,
        tex_dirs: arguments.tex_dir,
    };
    let (mut recipe, materials) = console.with_warnings(|warnings| options.resolve(warnings))?;
    if arguments.images == Images::Jpeg {
        recipe.options.jpeg_quality = Some(arguments.quality.unwrap_or(JPEG_QUALITY));
    }
    let workers = arguments.jobs.or_else(|| std::thread::available_parallelism().ok());
    let job = Job {
        recipe,
        materials,
        folder: arguments.output,
        pages: arguments.pages as usize,
        shard: arguments.shard,
        workers: workers.map_or(1, usize::from),
    };
    if arguments.describe {
        return console.print(console.with_warnings(|warnings| job.describe(warnings))?);
    }
    let (folder, start) = (job.folder.clone(), Instant::now());
    let run = console.with_warnings(|warnings| job.open(warnings))?;
    run.require_room(match arguments.images {
        Images::Png => "ask for fewer, lower --dpi, or add --images jpeg if they are degraded",
        Images::Jpeg => "ask for fewer, or lower --dpi or --quality",
    })?;
    let bar = console.progress("generating", Some(run.pending() as u64));
    let outcome = run.finish(&|| bar.inc(1))?;
    bar.finish_and_clear();
    let seconds = start.elapsed().as_secs_f32();
    let made = outcome.made;
    console.print(format_args!(
        "{}: {} new pages with {} tables in {seconds:.1} s ({} redrawn, {} trimmed to fit){}",
        folder.display(),
        made.pages,
        made.tables,
        made.redrawn,
        made.trimmed,
        if outcome.complete { "" } else { "; other pages are still to come" },
    ))?;
    if arguments.timings {
        let per_page = |(stage, time): (&str, std::time::Duration)| {
            format!("{stage} {:.2}", 1000.0 * time.as_secs_f64() / made.pages.max(1) as f64)
        };
        let stages = outcome.timings.stages().map(per_page).join(", ");
        console.print(format_args!("ms a page: {stages}"))?;
    }
    Ok(())
}
