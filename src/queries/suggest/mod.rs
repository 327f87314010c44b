//! Suggestions for preconditions, postconditions and models. Each is checked before it is offered.

mod candidates;
mod postcondition;
mod precondition;
pub(super) mod samples;
