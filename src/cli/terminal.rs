//! Colour, logs and messages on standard error.

use std::io::{self, Write};
use std::time::Duration;

use anstream::AutoStream;
use anstream::stream::RawStream;
use clap::ColorChoice;
use tracing::level_filters::LevelFilter;

use crate::project::Diagnostic;
use crate::report::text::{self, Palette};

pub fn set_up(color: ColorChoice, verbosity: u8) {
    match color {
        ColorChoice::Auto => anstream::ColorChoice::Auto,
        ColorChoice::Always => anstream::ColorChoice::Always,
        ColorChoice::Never => anstream::ColorChoice::Never,
    }
    .write_global();
    let level = match verbosity {
        0 => return,
        1 => LevelFilter::INFO,
        2 => LevelFilter::DEBUG,
        _ => LevelFilter::TRACE,
    };
    let subscriber = tracing_subscriber::fmt()
        .with_max_level(level)
        .with_writer(io::stderr)
        .with_ansi(palette(&io::stderr()) == Palette::Coloured)
        .with_timer(tracing_subscriber::fmt::time::uptime())
        .log_internal_errors(false)
        .finish();
    // Set directly, so as not to take in the `log` records of the Z3 bindings: one for each node.
    let _ = tracing::subscriber::set_global_default(subscriber);
}

pub fn palette(stream: &impl RawStream) -> Palette {
    if AutoStream::choice(stream) == anstream::ColorChoice::Never {
        Palette::Plain
    } else {
        Palette::Coloured
    }
}

pub fn complain<'a>(diagnostics: impl IntoIterator<Item = &'a Diagnostic>) {
    tell(&text::diagnostics(diagnostics, palette(&io::stderr())));
}

pub fn show_timings(stages: &[(&str, Duration)]) {
    for (stage, time) in stages {
        tell(&format!("{:>10.3} s  {stage}\n", time.as_secs_f64()));
    }
}

/// A closed standard error is no reason to stop, and there is nowhere left to say so.
pub fn tell(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}
