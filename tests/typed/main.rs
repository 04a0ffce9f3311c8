//! Typed quantities: the macros, arithmetic, temperatures and levels, and declared units.

mod angles;
mod arithmetic;
mod constants;
mod decibels;
mod defaults;
mod dimensions;
mod display;
mod drivers;
mod everyday;
mod firmware;
mod formulas;
mod fragments;
mod generated;
mod generic;
mod generic_rust;
mod kinds;
mod macros;
mod origins;
mod own_numbers;
mod scaled;
mod scaled_exactness;
mod special;
#[path = "../support/mod.rs"]
mod support;
mod systems;
mod variables;
