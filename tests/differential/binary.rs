//! Runs the binary on generated classes.

use std::collections::BTreeMap;
use std::process::Command;
use std::{env, fs};

use serde_json::{Value as Json, json};

use crate::dialect::Dialect;

/// The reports on the features of the classes, by `CLASS.feature`.
pub fn audit(dialect: Dialect, texts: impl IntoIterator<Item = String>) -> BTreeMap<String, Json> {
    let folder = tempfile::tempdir().unwrap();
    for (number, text) in texts.into_iter().enumerate() {
        fs::write(folder.path().join(format!("{number}.e")), text).unwrap();
    }
    let binary = env::var_os("PINDOWN_BINARY").unwrap_or(env!("CARGO_BIN_EXE_pindown").into());
    let output = Command::new(binary)
        .args("check --format json --no-suggest --jobs 1 --dialect".split(' '))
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
    assert_eq!(report["diagnostics"], json!([]));
    let entry = |feature: &Json| {
        let path = ["class", "feature"].map(|key| feature[key].as_str().unwrap());
        (path.join("."), feature.clone())
    };
    report["features"]
        .as_array()
        .unwrap()
        .iter()
        .map(entry)
        .collect()
}
