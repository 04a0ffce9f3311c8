//! The optional features, all together.

mod arrays;
mod correlations;
mod curvature;
mod decimals;
mod defaults;
mod duals;
mod fhir;
mod fields;
#[path = "../../examples/support/filters.rs"]
mod filters;
mod format;
mod formats;
mod formulas;
mod from_uom;
mod frozen;
mod games;
mod grid;
mod joints;
mod marks;
mod matrices;
mod measured;
mod numbers;
mod plots;
mod released;
mod schemas;
mod states;
mod stored;
#[path = "../support/mod.rs"]
mod support;
mod systems;
mod ticks;
mod traits;
mod vectors;
