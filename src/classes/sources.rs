//! The parsed files of a job, with the standard classes that ship in the binary.

use std::path::PathBuf;

use rayon::prelude::*;

use crate::project::{self, Diagnostic, Inputs, LoadedFile, Role};

macro_rules! texts {
    ($($name:literal)+) => {
        &[$((concat!($name, ".e"), include_str!(concat!("standard/", $name, ".e")))),+]
    };
}

const STANDARD_TEXTS: &[(&str, &str)] = texts! {
    "areas" "arrays" "autoproof" "booleans" "cells" "characters"
    "containers" "dispensers" "environment" "indexables" "integers" "intervals"
    "iteration" "kernel" "lists" "mutable_strings" "numbers" "reals"
    "sequences" "sets" "sized_strings" "string_containers" "string_content" "string_numerals"
    "string_tables" "strings" "tables" "traversables" "wide_characters"
};

pub struct Sources {
    pub(super) files: Vec<LoadedFile>,
    pub(super) standard: Vec<LoadedFile>,
    pub(super) diagnostics: Vec<Diagnostic>,
    /// A project names a library that is not here, and one warning has said so.
    pub(super) lacks_library: bool,
}

impl Sources {
    pub fn load(inputs: &Inputs) -> Sources {
        let discovery = project::discover(inputs);
        let files = discovery.files.par_iter().map(project::load).collect();
        Sources {
            diagnostics: discovery.diagnostics,
            lacks_library: discovery.lacks_library,
            ..Sources::of(files)
        }
    }

    pub(crate) fn of(files: Vec<LoadedFile>) -> Sources {
        let standard = STANDARD_TEXTS.par_iter().map(|&(name, text)| {
            project::load_text(
                PathBuf::from("<standard>").join(name),
                text.into(),
                Role::Library,
            )
        });
        Sources {
            files,
            standard: standard.collect(),
            diagnostics: Vec::new(),
            lacks_library: false,
        }
    }
}
