//! Audits Eiffel specifications by proof.

pub mod syntax;
