//! Overlays, plots and HTML.
