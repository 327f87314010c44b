//! Runs the binary on generated classes.

use std::collections::BTreeMap;
use std::process::Command;
use std::{env, fs};

use serde_json::Value as Json;

use crate::dialect::Dialect;

/// The reports on the features of the classes, by `CLASS.feature`.
pub type Reports = BTreeMap<String, Json>;

/// For classes that must be read in full.
pub fn audit(dialect: Dialect, texts: impl IntoIterator<Item = String>) -> Reports {
    let (reports, mut messages) = audit_with_messages(dialect, texts);
    if !matches!(dialect, Dialect::AutoProof | Dialect::Plain) {
        // There `=` and `~` on MML values are read, with a warning.
        messages.retain(|message| !message.contains("on MML values compares references"));
    }
    assert!(messages.is_empty(), "in {dialect:?}: {messages:#?}");
    reports
}

pub fn audit_with_messages(
    dialect: Dialect,
    texts: impl IntoIterator<Item = String>,
) -> (Reports, Vec<String>) {
    let folder = tempfile::tempdir().unwrap();
    for (number, text) in texts.into_iter().enumerate() {
        fs::write(folder.path().join(format!("{number}.e")), text).unwrap();
    }
    let binary = env::var_os("PINDOWN_BINARY").unwrap_or(env!("CARGO_BIN_EXE_pindown").into());
    let output = Command::new(binary)
        .args("check --no-cache --format json --no-suggest --jobs 1 --dialect".split(' '))
        .arg(dialect.flag())
        .arg(folder.path())
        .output()
        .unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(
        matches!(output.status.code(), Some(0 | 1)),
        "{}: {errors}",
        output.status
    );
    let report: Json = serde_json::from_slice(&output.stdout).unwrap();
    let message = |diagnostic: &Json| diagnostic["message"].as_str().unwrap().to_owned();
    let entry = |feature: &Json| {
        let path = ["class", "feature"].map(|key| feature[key].as_str().unwrap());
        (path.join("."), feature.clone())
    };
    let list = |key: &str| report[key].as_array().unwrap().iter();
    (
        list("features").map(entry).collect(),
        list("diagnostics").map(message).collect(),
    )
}
