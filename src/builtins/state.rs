//! Concrete states, named as the author of the class would name them.

#[derive(Clone, Debug, Default, PartialEq)]
pub struct State(pub Vec<Binding>);

#[derive(Clone, Debug, PartialEq)]
pub struct Binding {
    /// `sequence`, `v`, `other.index`, `Result.sequence`.
    pub path: String,
    pub value: Shown,
    /// Whether the contract reads it. Text leaves out the rest, unless the outcomes differ there.
    pub matters: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shown {
    Bool(bool),
    Int(i128),
    Real(f64),
    Void,
    /// A reference: `a`, `b` for items, `Current` or a path for an object.
    Name(String),
    Tuple(Vec<Shown>),
    Seq(Vec<Shown>),
    Set(Vec<Shown>),
    Bag(Vec<(Shown, i128)>),
    Map(Vec<(Shown, Shown)>),
    Relation(Vec<(Shown, Shown)>),
}

impl Shown {
    /// The order in which the members of a set are listed.
    pub fn order(&self, other: &Shown) -> std::cmp::Ordering {
        match (self, other) {
            (Shown::Int(own), Shown::Int(other)) => own.cmp(other),
            _ => format!("{self:?}").cmp(&format!("{other:?}")),
        }
    }
}

fn escaped(code: u32) -> String {
    match char::from_u32(code) {
        Some(plain @ ' '..='~') if !['"', '%', '\''].contains(&plain) => plain.into(),
        _ => format!("%/{code}/"),
    }
}

/// As an Eiffel constant, in printable ASCII.
pub fn quoted_character(code: u32) -> String {
    format!("'{}'", escaped(code))
}

pub fn quoted_string(codes: impl IntoIterator<Item = u32>) -> String {
    format!("\"{}\"", String::from_iter(codes.into_iter().map(escaped)))
}
