//! Runs a page's content and annotations through hayro's interpreter, into a [`Recorder`].

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use hayro_interpret::hayro_syntax::content::TypedIter;
use hayro_interpret::hayro_syntax::page::Page as PdfPage;
use hayro_interpret::{
    Context, InterpreterCache, InterpreterSettings, InterpreterWarning, TransformExt, interpret,
};

use super::annotations;
use super::areas::to_rect;
use super::device::Recorder;
use super::fonts::{FontStore, PageFonts};
use super::layers::Layers;

/// What one thread keeps from page to page.
#[derive(Default)]
pub(super) struct Caches<'a> {
    interpreter: InterpreterCache<'a>,
    fonts: FontStore<'a>,
    layers: Option<Layers>,
}

/// Interprets the page, and tells whether a font could not be loaded.
pub(super) fn record<'s, 'a>(
    source: &'a PdfPage<'a>,
    caches: &'s mut Caches<'a>,
    prepare: impl FnOnce(&mut Recorder),
) -> (Recorder<'s, 'a>, bool) {
    let (width, height) = source.render_dimensions();
    let area = kurbo::Rect::new(0.0, 0.0, width.into(), height.into());
    let lacks_font = Arc::new(AtomicBool::new(false));
    let flag = lacks_font.clone();
    let warning_sink = Arc::new(move |warning| {
        flag.fetch_or(matches!(warning, InterpreterWarning::UnsupportedFont), Ordering::Relaxed);
    });
    let settings = InterpreterSettings { warning_sink, ..InterpreterSettings::default() };
    let transform = source.initial_transform(true).to_kurbo();
    let mut context = Context::new(transform, area, &caches.interpreter, source.xref(), settings);
    let fonts = PageFonts::new(source.resources(), &mut caches.fonts);
    let layers = caches.layers.get_or_insert_with(|| Layers::of(source.xref()));
    let mut recorder = Recorder::new(to_rect(area), fonts, layers);
    prepare(&mut recorder);
    let content = layers.shown_content(source);
    interpret(TypedIter::new(&content), source.resources(), &mut context, &mut recorder);
    recorder.end_content();
    annotations::draw(source, layers, &mut context, &mut recorder);
    (recorder, lacks_font.load(Ordering::Relaxed))
}
