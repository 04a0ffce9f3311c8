//! The optional features, all together.

mod arrays;
mod marks;
mod stored;
#[path = "../support/mod.rs"]
mod support;
mod traits;
mod vectors;
