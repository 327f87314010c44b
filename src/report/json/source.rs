//! Classes, clauses and their places.

use std::borrow::Cow;

use schemars::JsonSchema;
use serde::Serialize;

use crate::queries::{ClassOutline, Excerpt, Location};

pub const KINDS: [&str; 3] = ["command", "query", "creation"];

#[derive(Serialize, JsonSchema)]
pub struct Place<'a> {
    file: Cow<'a, str>,
    line: u32,
}

impl<'a> From<&'a Location> for Place<'a> {
    fn from(location: &'a Location) -> Self {
        Self {
            file: location.file.to_string_lossy(),
            line: location.line,
        }
    }
}

#[derive(Serialize, JsonSchema)]
pub struct Class<'a> {
    name: &'a str,
    #[serde(flatten)]
    place: Place<'a>,
    dialect: String,
    model: &'a [String],
    /// No `model` note names the model, so it was inferred.
    inferred: bool,
}

impl<'a> From<&'a ClassOutline> for Class<'a> {
    fn from(outline: &'a ClassOutline) -> Self {
        Self {
            name: &outline.name,
            place: (&outline.location).into(),
            dialect: outline.dialect.to_string(),
            model: &outline.model,
            inferred: outline.model_is_inferred,
        }
    }
}

/// Source text as written.
#[derive(Serialize, JsonSchema)]
pub struct Clause<'a> {
    class: &'a str,
    #[serde(flatten)]
    place: Place<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tag: Option<&'a str>,
    text: &'a str,
}

impl<'a> From<&'a Excerpt> for Clause<'a> {
    fn from(excerpt: &'a Excerpt) -> Self {
        Self {
            class: &excerpt.class,
            place: (&excerpt.location).into(),
            tag: excerpt.tag.as_deref(),
            text: &excerpt.text,
        }
    }
}

pub fn clauses(excerpts: &[Excerpt]) -> Vec<Clause<'_>> {
    excerpts.iter().map(Clause::from).collect()
}
