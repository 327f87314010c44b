//! Reports for programs, and their JSON Schema.

mod check;
mod diff;
mod source;
mod state;
mod test;
mod verdict;

use std::fmt::Write;

use schemars::JsonSchema;
use schemars::generate::SchemaSettings;
use serde::Serialize;

use super::printable::is_unprintable;
use super::wording;
use crate::contracts::ClassOutline;
use crate::gate::Judgement;
use crate::project::Diagnostic;

/// Rises when a field changes its meaning or goes away, but not when one is added.
const SCHEMA: u32 = 1;

pub fn check(judgement: &Judgement) -> String {
    render(&check::Check::new(judgement))
}

pub fn diff(report: &super::DiffReport) -> String {
    render(&diff::Diff::new(report))
}

pub fn list(classes: &[ClassOutline], diagnostics: &[Diagnostic]) -> String {
    let classes = classes.iter().map(|outline| {
        let features = outline.features.iter().map(|(name, kind)| Declared {
            name,
            kind: wording::kind(*kind),
        });
        Listed {
            class: outline.into(),
            features: features.collect(),
        }
    });
    render(&List {
        schema: SCHEMA,
        classes: classes.collect(),
        diagnostics,
    })
}

pub fn test(report: &super::TestReport) -> String {
    render(&test::Test::new(report))
}

pub fn test_schema() -> String {
    schema::<test::Test>()
}

pub fn check_schema() -> String {
    schema::<check::Check>()
}

pub fn diff_schema() -> String {
    schema::<diff::Diff>()
}

pub fn list_schema() -> String {
    schema::<List>()
}

fn schema<T: JsonSchema>() -> String {
    render(
        &SchemaSettings::draft2020_12()
            .for_serialize()
            .into_generator()
            .into_root_schema_for::<T>(),
    )
}

/// JSON needs only the C0 controls escaped, but a terminal obeys others too.
pub(super) fn render(document: &impl Serialize) -> String {
    let mut text = serde_json::to_string_pretty(document).expect("every key is a string");
    text.push('\n');
    let is_raw = |character| character != '\n' && is_unprintable(character);
    if !text.contains(is_raw) {
        return text;
    }
    text.chars().fold(String::new(), |mut escaped, character| {
        if is_raw(character) {
            write!(escaped, "\\u{:04x}", u32::from(character)).expect("a string takes any text");
        } else {
            escaped.push(character);
        }
        escaped
    })
}

/// The report of `pindown list`.
#[derive(Serialize, JsonSchema)]
struct List<'a> {
    #[schemars(extend("const" = SCHEMA))]
    schema: u32,
    classes: Vec<Listed<'a>>,
    diagnostics: &'a [Diagnostic],
}

#[derive(Serialize, JsonSchema)]
struct Listed<'a> {
    #[serde(flatten)]
    class: source::Class<'a>,
    /// The audited features that the class's own text declares.
    features: Vec<Declared<'a>>,
}

#[derive(Serialize, JsonSchema)]
struct Declared<'a> {
    name: &'a str,
    #[schemars(extend("enum" = source::KINDS))]
    kind: &'static str,
}
