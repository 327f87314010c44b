//! How far a run has come, and how long each stage took.

use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use super::terminal;
use crate::queries::Timings;

/// Runs `job` under a bar on standard error. indicatif draws it only on a terminal.
pub fn with_bar<T>(activity: &str, job: impl FnOnce(&(dyn Fn(usize, usize) + Sync)) -> T) -> T {
    let is_logging = tracing::enabled!(tracing::Level::INFO);
    let bar = if is_logging {
        ProgressBar::hidden()
    } else {
        ProgressBar::no_length()
    };
    let style =
        ProgressStyle::with_template(&format!("{activity} [{{bar:30}}] {{percent}}% {{elapsed}}"))
            .expect("the template is valid");
    bar.set_style(style.progress_chars("=> "));
    // One question may take long, and the clock then shows that the run is alive.
    bar.enable_steady_tick(Duration::from_millis(250));
    let result = job(&|done, total| {
        bar.set_length(total as u64);
        // Threads report out of order, and each pass starts from zero.
        bar.set_position(if done == 0 {
            0
        } else {
            bar.position().max(done as u64)
        });
    });
    bar.finish_and_clear();
    result
}

pub struct Stopwatch {
    start: Instant,
    stages: Vec<(&'static str, Duration)>,
}

impl Stopwatch {
    pub fn start() -> Self {
        Self {
            start: Instant::now(),
            stages: Vec::new(),
        }
    }

    pub fn time<T>(&mut self, stage: &'static str, job: impl FnOnce() -> T) -> T {
        let start = Instant::now();
        let result = job();
        let elapsed = start.elapsed();
        tracing::info!(?elapsed, "{stage} done");
        self.stages.push((stage, elapsed));
        result
    }

    pub fn show(mut self, Timings(by_thread): &Timings) {
        self.stages.push(("total", self.start.elapsed()));
        terminal::tell("Wall clock:\n");
        terminal::show_timings(&self.stages);
        if !by_thread.is_empty() {
            terminal::tell("Within solving, summed over threads:\n");
            terminal::show_timings(by_thread);
        }
    }
}
