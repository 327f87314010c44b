//! The `pindown` binary, as its users run it. One test binary, since each costs a link.

mod baseline;
mod browser;
mod check;
mod config;
mod corpus;
mod dialects;
mod diff;
mod dump;
mod explain;
mod faults;
mod fix;
mod interface;
mod known_faults;
mod layers;
mod newcomer;
mod rules;
mod run;
mod sarif;
mod schema;
mod since;
mod support;
mod terminal;
mod testing;
mod tutorial;
mod waivers;
