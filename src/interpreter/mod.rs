//! Runs the typed tree and monitors its assertions. It shares no lowering with `contracts`, because it is the check on it.

mod agents;
mod binding;
mod calls;
mod code;
mod compile;
mod copying;
mod driver;
mod equality;
mod evaluate;
mod heap;
mod machine;
mod mapping;
mod mml;
mod monitor;
mod once;
mod primitives;
mod probes;
mod show;
mod stop;
mod text;
mod types;
mod value;

pub use code::RoutineId;
pub use driver::Invocation;
pub use machine::{Limits, Machine};
pub use probes::{Branches, Probe, Truth};
pub use stop::{Limit, Run, Site, Stop, Violation, ViolationKind};
pub use types::TypeId;
pub use value::{Scalar, Value};
