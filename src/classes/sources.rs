//! The parsed files of a job, with the standard classes that ship in the binary.

use std::path::PathBuf;
use std::sync::OnceLock;

use rayon::prelude::*;

use crate::project::{self, Diagnostic, Inputs, LoadedFile, Role};
use crate::syntax::Source;

macro_rules! texts {
    ($folder:literal: $($name:literal)+) => {
        &[$((concat!($name, ".e"), include_str!(concat!($folder, "/", $name, ".e")))),+]
    };
}

const STANDARD_TEXTS: &[(&str, &str)] = texts! { "standard":
    "areas" "arrays" "autoproof" "booleans" "cells" "characters"
    "containers" "dispensers" "environment" "indexables" "integers" "intervals"
    "iteration" "kernel" "lists" "mutable_strings" "numbers" "reals"
    "sequences" "sets" "sized_strings" "string_containers" "string_content" "string_numerals"
    "string_tables" "strings" "tables" "traversables" "wide_characters"
};

const KERNEL_TEXTS: &[(&str, &str)] = texts! { "kernel":
    "abilities" "arrayed_lists" "arrays" "chains" "characters" "containers"
    "cursors" "dispensers" "encodings" "exceptions" "general_strings" "intervals"
    "linked_lists" "machine" "mutable_strings" "numbers" "numerals" "objects"
    "random" "readable_strings" "reals" "references" "sequences" "sets"
    "sized_strings" "specials" "string_tables" "strings" "support" "tables"
    "tuples"
};

/// What a library is read for. It decides which classes stand in for those of EiffelBase.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// They are contracts without bodies.
    Proof,
    /// They are bodies with preconditions.
    Execution,
}

pub struct Sources {
    pub(super) files: Vec<LoadedFile>,
    standard: Vec<LoadedFile>,
    kernel: OnceLock<Vec<LoadedFile>>,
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
        let standard = STANDARD_TEXTS.par_iter();
        Sources {
            files,
            standard: standard.map(|text| parsed("<standard>", text)).collect(),
            kernel: OnceLock::new(),
            diagnostics: Vec::new(),
            lacks_library: false,
        }
    }

    /// The same job, with these texts in place of those of their files.
    pub fn with_texts(&self, mut texts: Vec<Source>) -> Sources {
        let replaced = |file: &LoadedFile| {
            let own = texts.iter().position(|text| {
                file.source
                    .as_ref()
                    .is_some_and(|old| old.path() == text.path())
            });
            own.map_or_else(
                || file.clone(),
                |own| file.with_text(texts.swap_remove(own)),
            )
        };
        Sources {
            files: self.files.iter().map(replaced).collect(),
            standard: self.standard.clone(),
            kernel: self.kernel.clone(),
            diagnostics: self.diagnostics.clone(),
            lacks_library: self.lacks_library,
        }
    }

    pub(super) fn built_in(&self, purpose: Purpose) -> &[LoadedFile] {
        match purpose {
            Purpose::Proof => &self.standard,
            Purpose::Execution => self.kernel.get_or_init(|| {
                let texts = KERNEL_TEXTS.iter();
                texts.map(|text| parsed("<kernel>", text)).collect()
            }),
        }
    }
}

fn parsed(folder: &str, &(name, text): &(&str, &str)) -> LoadedFile {
    project::load_text(PathBuf::from(folder).join(name), text.into(), Role::Library)
}
