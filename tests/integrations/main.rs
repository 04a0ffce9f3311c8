//! The optional features, all together.

mod arrays;
mod duals;
#[path = "../../examples/support/filters.rs"]
mod filters;
mod marks;
mod matrices;
mod states;
mod stored;
#[path = "../support/mod.rs"]
mod support;
mod ticks;
mod traits;
mod vectors;
