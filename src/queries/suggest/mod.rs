//! Suggestions for preconditions, postconditions and models. Each is checked before it is offered.

pub(super) mod behaviour;
mod body;
mod candidates;
mod clauses;
mod expression;
pub(super) mod guard;
mod model;
mod postcondition;
mod precondition;
mod probe;
pub(super) mod samples;

const MAX_SUGGESTIONS: usize = 3;
