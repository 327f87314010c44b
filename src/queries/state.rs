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
